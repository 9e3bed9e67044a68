using System.ComponentModel;
using System.Diagnostics;
using System.Net.Sockets;
using System.Runtime.InteropServices;

namespace Graunt.Cli;

internal static class ServeCommand
{
    // The year of Graunt's Observations, after an 8 for a port that needs no privilege.
    private const int UsualPort = 8662;

    private static readonly Option<double?> Port = Option.Number(
        "port", "N", $"The port; 0 takes any free one. The default is {UsualPort}, or a free one if that is taken.", port =>
            port is >= 0 and <= 65535 && double.IsInteger(port), "a port from 0 to 65535");

    private static readonly Option<bool> NoOpen = Option.Flag("no-open", "Print the address without opening a browser.");
    private static readonly Option<string?> Folder = Option.Text("site", "DIR", "Serve the page that scripts/publish-web left in this folder, instead of the built-in one.");

    public static Utility Utility { get; } = new(
        "serve", "[--port N] [--no-open]", "Open Graunt's web page, served from this computer to this computer only. It needs no network.", [Port, NoOpen, Folder], Run);

    private static int Run(Arguments arguments, Terminal terminal)
    {
        if (arguments.Names.Count > 0)
        {
            throw new InputException("serve takes no file. Run graunt serve, and drop the file on the page.");
        }

        int? port = (int?)arguments.All(Port).FirstOrDefault();
        using SiteServer server = Listen(FindSite(arguments.All(Folder).FirstOrDefault(), terminal), port);
        using CancellationTokenSource stop = new();
        void Stop(PosixSignalContext signal)
        {
            signal.Cancel = true;
            stop.Cancel();
        }

        using PosixSignalRegistration interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop), end = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
        terminal.Print($"Graunt is at {server.Address}\nPress Ctrl+C to stop.\n");
        terminal.Output.Flush();
        if (!arguments.All(NoOpen).Any())
        {
            // Starting a browser can block until it closes.
            _ = Task.Run(() => OpenBrowser(server.Address, terminal));
        }

        server.Run(stop.Token).GetAwaiter().GetResult();
        return ExitCode.Done;
    }

    private static Site FindSite(string? folder, Terminal terminal)
    {
        Site site = folder is null ? Site.Embedded() : Site.In(Path.Combine(terminal.Folder, folder));
        return site.IsWhole ? site
            : folder is not null ? throw new InputException("Graunt's page is not in this folder. Put it there with scripts/publish-web DIR.", new(folder))
            : throw new InputException(
                "this quick build leaves the web page out; a published or packed graunt has it. To build it in, run: dotnet run --project src/Graunt.Cli -p:EmbedSite=true -- serve");
    }

    private static SiteServer Listen(Site site, int? port)
    {
        try
        {
            return new(site, port ?? UsualPort);
        }
        catch (SocketException fault)
        {
            return port is null ? Listen(site, 0) : throw new InputException($"port {port} cannot be used ({fault.Message}). Choose another --port, or leave it out.");
        }
    }

    private static void OpenBrowser(string address, Terminal terminal)
    {
        try
        {
            Process.Start(new ProcessStartInfo(address) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            terminal.Say("note", "No browser could be started. Open the address in one yourself.");
        }
    }
}
