using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Graunt.Cli;

/// <summary>A bar on standard error, which appears only once the work has proved to be long.</summary>
internal sealed class ProgressBar(Terminal terminal) : IDisposable
{
    private const int Length = 30;

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Lock gate = new();
    private long nextDrawing = 500;
    private int drawn;
    private PosixSignalRegistration? interruption;

    public void Show(string stage, double share)
    {
        lock (gate)
        {
            if (clock.ElapsedMilliseconds >= nextDrawing)
            {
                interruption ??= PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => Clear());
                nextDrawing = clock.ElapsedMilliseconds + 100;
                int filled = (int)(Math.Clamp(share, 0, 1) * Length);
                string line = $"{stage,-10}{new string('█', filled)}{new string('░', Length - filled)} {share,4:0%}";
                terminal.Error.Write($"\r{line}");
                drawn = line.Length;
            }
        }
    }

    /// <summary>Wipes the bar for good, before anything else is printed.</summary>
    public void Clear()
    {
        lock (gate)
        {
            terminal.Error.Write(drawn > 0 ? $"\r{new string(' ', drawn)}\r" : "");
            (drawn, nextDrawing) = (0, long.MaxValue);
        }
    }

    public void Dispose()
    {
        Clear();
        interruption?.Dispose();
    }
}
