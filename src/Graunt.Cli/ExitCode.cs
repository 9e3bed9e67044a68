namespace Graunt.Cli;

internal static class ExitCode
{
    public const int Done = 0;

    /// <summary>Some groups failed, or an audit found errors.</summary>
    public const int DoneWithFaults = 1;

    /// <summary>Bad input or usage; nothing was written.</summary>
    public const int Refused = 2;
}
