using System.Globalization;
using System.Text;
using SafeTest.Core.Values;
using SafeTest.Reflection;

namespace SafeTest.Features.Snapshots.CallText;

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
        IFormattable and ValueType when value.GetType().Namespace == "System" || value is System.Numerics.BigInteger => ((IFormattable)value).ToString(null, CultureInfo.InvariantCulture),
        WithheldArgument => "<in the browser>",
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
            _ = text[index] switch
            {
                '"' or '\\' => quoted.Append('\\').Append(text[index]),
                '\n' => quoted.Append("\\n"),
                '\r' => quoted.Append("\\r"),
                '\t' => quoted.Append("\\t"),
                _ when char.IsSurrogatePair(text, index) => quoted.Append(text, index++, 2),
                var letter when IsUnseen(letter) => quoted.Append(CultureInfo.InvariantCulture, $"\\u{(int)letter:x4}"),
                var letter => quoted.Append(letter),
            };
        }

        return quoted.Append('"').ToString();
    }

    // Fixed ranges, since Unicode's categories change from one runtime to the next.
    private static bool IsUnseen(char letter) => (int)letter
        is < 0x20 or (>= 0x7f and <= 0xa0) or 0xad or (>= 0x2000 and <= 0x200f) or (>= 0x2028 and <= 0x202f) or (>= 0x205f and <= 0x206f) or (>= 0xd800 and <= 0xdfff) or 0xfeff or >= 0xfffd;
}
