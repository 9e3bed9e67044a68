using System.Text.RegularExpressions;

namespace Graunt.Web;

/// <summary>Finds the options that a message names.</summary>
internal static partial class Mentions
{
    /// <summary>The message in pieces. A piece that stands for an option has the page's label for it.</summary>
    public static IEnumerable<(string Text, Option? Option)> In(string message, Analysis analysis)
    {
        int done = 0;
        foreach (Match match in OptionName().Matches(message))
        {
            // A whole command, such as "graunt tabulate --by sex", stays as it would be typed.
            bool inCommand = message[..match.Index].Split(". ")[^1].Contains("graunt ", StringComparison.Ordinal);
            if (!inCommand && analysis.Options.Concat(analysis.ReadingOptions).FirstOrDefault(option => option.Name == match.Groups[1].Value) is Option option)
            {
                bool isRole = option == CommonOptions.Column;
                yield return (message[done..match.Index], null);
                yield return (isRole && match.Groups[2].Success ? $"the role \"{match.Groups[2].Value}\" under its header" : Wording.Label(option), option);
                done = isRole ? match.Index + match.Length : match.Groups[1].Index + match.Groups[1].Length;
            }
        }

        yield return (message[done..], null);
    }

    [GeneratedRegex(@"(?<![\w-])--([a-z][a-z0-9-]*)(?: (\w+)=HEADER)?")]
    private static partial Regex OptionName();
}
