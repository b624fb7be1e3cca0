using System.Globalization;
using System.Numerics;
using System.Text;
using SafeTest.Core.Values;
using SafeTest.Reflection;

namespace SafeTest.Features.Snapshots.ValueFormat;

/// <summary>The values that a call snapshot writes on one line. Users' files hold this text, and docs/snapshots.md defines it.</summary>
internal static class Literals
{
    /// <returns>Null for a value that has parts.</returns>
    public static string? Of(object value) => value switch
    {
        bool flag => flag ? "true" : "false",
        char letter => $"'{Quote(letter.ToString())[1..^1]}'",
        Enum => $"{TypeNames.Short(value.GetType())}.{value.ToString()!.Replace(", ", " | ")}",

        // The round-trip form would add this machine's offset.
        DateTime { Kind: DateTimeKind.Local } time => $"{DateTime.SpecifyKind(time, DateTimeKind.Unspecified):O} local",
        DateTime or DateTimeOffset or DateOnly or TimeOnly => ((IFormattable)value).ToString("O", CultureInfo.InvariantCulture),
        Uri address => $"Uri({Quote(address.OriginalString)})",
        Type type => $"typeof({TypeNames.Short(type)})",
        IFormattable formattable when IsBuiltIn(value) => formattable.ToString(null, CultureInfo.InvariantCulture),
        WithheldArgument => "<in the browser>",
        IForeignValue foreign => foreign.ToSnapshot(),
        CancellationToken => "<CancellationToken>",
        Delegate => "<Delegate>",
        Stream => "<Stream>",
        Task => "<Task>",
        IQueryable => "<IQueryable>",
        IServiceProvider => "<IServiceProvider>",
        _ => null,
    };

    public static string Quote(string text)
    {
        var quoted = new StringBuilder("\"");
        for (var index = 0; index < text.Length; index++)
        {
            if (char.IsSurrogatePair(text, index))
            {
                quoted.Append(text, index, 2);
                index++;
            }
            else if (Escape(text[index]) is { } escape)
            {
                quoted.Append(escape);
            }
            else
            {
                quoted.Append(text[index]);
            }
        }

        return quoted.Append('"').ToString();
    }

    // A number, a Guid or a TimeSpan. An app's own formattable type is written by its members.
    private static bool IsBuiltIn(object value) => value is BigInteger || (value is ValueType && value.GetType().Namespace == "System");

    private static string? Escape(char letter) => letter switch
    {
        '"' => "\\\"",
        '\\' => "\\\\",
        '\n' => "\\n",
        '\r' => "\\r",
        '\t' => "\\t",
        _ when IsInvisible(letter) => $"\\u{(int)letter:x4}",
        _ => null,
    };

    // Fixed ranges, since Unicode's categories change from one runtime to the next.
    private static bool IsInvisible(char letter) => (int)letter
        is < 0x20 or (>= 0x7f and <= 0xa0) or 0xad
        or (>= 0x2000 and <= 0x200f) or (>= 0x2028 and <= 0x202f) or (>= 0x205f and <= 0x206f)
        or (>= 0xd800 and <= 0xdfff) or 0xfeff or >= 0xfffd;
}
