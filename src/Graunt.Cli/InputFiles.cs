using Microsoft.Win32.SafeHandles;

namespace Graunt.Cli;

/// <summary>Finds files on disk. Standard input and pipes can be read only once, so they are first copied to a private temporary file.</summary>
internal sealed class InputFiles(Terminal terminal) : IDisposable
{
    private readonly Dictionary<string, InputFile> opened = [];
    private readonly List<FileStream> copies = [];

    public List<string> Paths { get; } = [];

    public InputFile Open(string name) => opened.TryGetValue(name, out InputFile? file) ? file : opened[name] = name == "-" ? Copy("standard input", terminal.Input) : OpenPath(name);

    public void Dispose() => copies.ForEach(copy => copy.Dispose());

    private static FileStream Read(string path) => new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);

    private InputFile OpenPath(string name)
    {
        string path = Path.GetFullPath(Path.Combine(terminal.Folder, name.Length == 0 ? "." : name));
        if (!File.Exists(path))
        {
            string? folder = Path.GetDirectoryName(path);
            string? nearest = Directory.Exists(folder)
                ? Words.Nearest(Path.GetFileName(path), Directory.EnumerateFiles(folder).Take(2000).Select(each => Path.GetFileName(each))) : null;
            throw new InputException(
                Directory.Exists(path) ? "this is a folder. Name the files in it."
                : Catalog.Examples.Any(example => example.Name == name) ? $"there is no such file. For the built-in example, write {Example.Prefix}{name}."
                : $"there is no such file. {(nearest is null ? "Check the name and the folder." : $"Did you mean {Words.Quote(nearest)}?")}",
                new(name));
        }

        Paths.Add(path);
        using FileStream stream = Read(path);
        return stream.CanSeek ? new(name, () => Read(path)) : Copy(name, stream);
    }

    private InputFile Copy(string name, Stream source)
    {
        string path = Path.GetTempFileName();
        FileStream copy = new(path, FileMode.Open, FileAccess.ReadWrite, FileShare.Delete, bufferSize: 0, FileOptions.DeleteOnClose);
        copies.Add(copy);

        // With no name, the copy vanishes however the process ends.
        if (!OperatingSystem.IsWindows())
        {
            File.Delete(path);
        }

        source.CopyTo(copy);
        return new(name, () => new FileStream(new SafeFileHandle(copy.SafeFileHandle.DangerousGetHandle(), ownsHandle: false), FileAccess.Read) { Position = 0 });
    }
}
