using System.Runtime.InteropServices;

namespace Graunt.Cli;

/// <summary>Writes each file beside its place and moves them in only when all are whole, so a failed or interrupted run damages nothing.</summary>
internal sealed class OutputFiles : IDisposable
{
    private readonly (string Name, string Path, string Draft, OutputFormat Format)[] files;
    private readonly PosixSignalRegistration[] signals = [];

    public OutputFiles(IReadOnlyList<string> names, string folder)
    {
        Names = names;
        files = [.. names.Select(name => Plan(name, folder)).DistinctBy(file => file.Path)];
        if (files.Length > 0)
        {
            signals = [PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => RemoveDrafts()), PosixSignalRegistration.Create(PosixSignal.SIGTERM, _ => RemoveDrafts())];
        }
    }

    public IReadOnlyList<string> Names { get; }

    public void Write(Result result, IReadOnlyList<string> inputPaths)
    {
        foreach (var (name, path, draft, format) in files)
        {
            if (inputPaths.Select(Resolve).Contains(path, OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase))
            {
                throw new InputException("--output would replace the input. Choose another name.", new(name));
            }

            Attempt(name, () =>
            {
                using FileStream stream = new(draft, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.Delete);
                if (!OperatingSystem.IsWindows() && File.Exists(path))
                {
                    File.SetUnixFileMode(draft, File.GetUnixFileMode(path));
                }

                format.Write(result, stream);
            });
        }

        foreach (var (name, path, draft, _) in files)
        {
            Attempt(name, () => File.Move(draft, path, overwrite: true));
        }
    }

    public void Dispose()
    {
        RemoveDrafts();
        Array.ForEach(signals, signal => signal.Dispose());
    }

    private static (string Name, string Path, string Draft, OutputFormat Format) Plan(string name, string folder)
    {
        OutputFormat format = OutputFormat.Of(name);
        string path = Resolve(Path.GetFullPath(Path.Combine(folder, name)));
        return Directory.Exists(path) ? throw new InputException("this is a folder. Give --output the name of a file.", new(name))
            : !Directory.Exists(Path.GetDirectoryName(path)) ? throw new InputException("its folder does not exist. Make the folder, or choose another.", new(name))
            : (name, path, Path.Combine(Path.GetDirectoryName(path)!, $".graunt-{Path.GetRandomFileName()}"), format);
    }

    private static string Resolve(string path) => File.Exists(path) ? File.ResolveLinkTarget(path, returnFinalTarget: true)?.FullName ?? path : path;

    private static void Attempt(string name, Action write)
    {
        try
        {
            write();
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"it could not be written ({fault.Message}). Close it in other programs, or choose another folder.", new(name));
        }
    }

    private void RemoveDrafts()
    {
        foreach (var file in files.Where(file => File.Exists(file.Draft)))
        {
            File.Delete(file.Draft);
        }
    }
}
