using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using SafeTest.Features.Snapshots.ValueFormat;
using SafeTest.Reflection;
using SafeTest.Sessions;

namespace SafeTest.Features.Snapshots.Baselines;

/// <summary>
/// Names a baseline with words for people and then a hash. The words lose case, punctuation and length, so the hash makes the name unique.
/// Users have files by these names, so a change here orphans them.
/// </summary>
internal static partial class BaselineName
{
    private const int LongestClass = 40;
    private const int LongestMethod = 40;
    private const int LongestDetail = 16;

    [GeneratedRegex(@"[^\p{L}\p{Nd}_]+")]
    private static partial Regex Unsafe { get; }

    [GeneratedRegex(@"^(CON|PRN|AUX|NUL|(COM|LPT)\d)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex WindowsDevice { get; }

    /// <summary>The path below <c>__snapshots__</c>.</summary>
    /// <param name="test">The running test.</param>
    /// <param name="name">What the test calls the snapshot, or an empty string.</param>
    /// <param name="number">Counts, from 1, the test's snapshots of this name and extension.</param>
    /// <param name="extension">The end of the name, without its first dot.</param>
    public static string Of(TestDescription test, string name, int number, string extension)
    {
        var row = test.Row?.Select(Describe).ToList() ?? [];
        string[] identity =
        [
            test.Class.Assembly.GetName().Name!,
            test.Class.ToString(),
            test.Method,
            name,
            $"{number}",
            .. row.SelectMany(value => new[] { value.Type, value.Text }),
        ];
        var hash = SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', identity.Select(Literals.Quote))));

        string[] parts =
        [
            Words(test.Method, LongestMethod),
            Words(string.Join(' ', row.Select(value => value.Text)), LongestDetail),
            Words(name, LongestDetail),
            number == 1 ? "" : $"{number}",
            Convert.ToHexStringLower(hash, 0, 4),
        ];
        return Path.Combine(Folder(test.Class.Name), $"{string.Join('-', parts.Where(part => part != ""))}.{extension}");
    }

    public static string Folder(string className)
    {
        var words = Words(className, LongestClass);
        return words == "" || WindowsDevice.IsMatch(words) ? words + "_" : words;
    }

    private static (string Type, string Text) Describe(object? value)
    {
        // The type tells 1 from 1L. It is left out for a collection or a delegate, whose class the compiler chooses and may change.
        var type = value is IConvertible or IFormattable ? TypeNames.Short(value.GetType()) : "";
        return (type, SnapshotWriter.Write(value, keepsLineEnds: true));
    }

    private static string Words(string text, int longest)
    {
        var words = Unsafe.Replace(text, "-").Trim('-');
        return words[..Math.Min(words.Length, longest)].TrimEnd('-');
    }
}
