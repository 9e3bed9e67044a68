namespace Graunt.Data;

/// <summary>A fault in the user's file or options. The problem says what is wrong and what to do.</summary>
internal sealed class InputException(string problem, Place? place = null) : Exception(place is null ? problem : $"{place}: {problem}")
{
    public string Problem => problem;

    public Place? Place => place;
}
