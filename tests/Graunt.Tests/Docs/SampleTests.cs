using System.Globalization;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Graunt.Tests;

public class SampleTests
{
    [Fact]
    public void The_library_samples_compile_and_print_what_their_comments_say()
    {
        (string Page, string[] Lines)[] samples =
            [.. Manual.Pages.SelectMany(page => Manual.Blocks(page).Where(block => block.Language == "csharp").Select(block => (page, block.Lines)))];
        Assembly compiled = Compile(samples);
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        Assert.NotEmpty(samples);
        Assert.All(samples.Index(), sample =>
        {
            using StringWriter printed = new(CultureInfo.InvariantCulture);
            compiled.GetType($"Sample{sample.Index}")!.GetMethod("Run")!.Invoke(null, [printed]);
            foreach (string line in sample.Item.Lines.Where(line => line.Contains("Console.WriteLine") && line.Contains("// ")))
            {
                string expected = line[(line.LastIndexOf("// ", StringComparison.Ordinal) + 3)..].Trim();
                Assert.True(printed.ToString().Contains(expected, StringComparison.Ordinal), $"{sample.Item.Page} does not print \"{expected}\", but:\n{printed}");
            }
        });
    }

    /// <summary>Each sample becomes a method whose parameter stands in for the console, and sees only the library's public types.</summary>
    private static Assembly Compile((string Page, string[] Lines)[] samples)
    {
        static bool IsUsing(string line) => line.StartsWith("using ", StringComparison.Ordinal) && !line.Contains('=');
        IEnumerable<SyntaxTree> sources = samples.Select((sample, i) => CSharpSyntaxTree.ParseText(
            $$"""
            using System; using System.Collections.Generic; using System.Linq; using Graunt; {{string.Concat(sample.Lines.Where(IsUsing))}}
            public static class Sample{{i}} { public static void Run(System.IO.TextWriter Console) {
            {{string.Join('\n', sample.Lines.Where(line => !IsUsing(line)))}}
            } }
            """,
            path: sample.Page));
        string framework = Path.GetDirectoryName(typeof(object).Assembly.Location)!;
        string[] names = ["Private.CoreLib", "Runtime", "Collections", "Collections.Immutable", "Linq", "Memory"];
        IEnumerable<string> references = names.Select(name => Path.Combine(framework, $"System.{name}.dll")).Append(typeof(LifeTable).Assembly.Location);

        using MemoryStream image = new();
        var emitted = CSharpCompilation.Create("Samples", sources, references.Select(path => MetadataReference.CreateFromFile(path)), new(OutputKind.DynamicallyLinkedLibrary)).Emit(image);
        Assert.True(emitted.Success, string.Join('\n', emitted.Diagnostics.Where(each => each.Severity == DiagnosticSeverity.Error)));
        return Assembly.Load(image.ToArray());
    }
}
