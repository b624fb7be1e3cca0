using System.Text;
using System.Text.RegularExpressions;
using SafeTest.Features.Snapshots.ValueFormat;

namespace SafeTest.Features.Snapshots.CallText;

/// <summary>The text of a call snapshot. Only its lines of data count: not comments, empty lines or the space around a line.</summary>
internal sealed partial class CallsFile
{
    private const string Heading = "SafeTest calls, format ";
    private const string Version = "1";

    private static readonly UTF8Encoding StrictUtf8 = new(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

    private readonly string text;

    private CallsFile(string text)
    {
        this.text = text;
        var lines = LineEnd.Split(text)
            .Select((line, index) => new Line(index + 1, line.TrimEnd()))
            .Where(line => line.Data is not ("" or ['#', ..]))
            .ToList();
        if (lines.Find(line => line.Data.StartsWith("<<<<<<<", StringComparison.Ordinal)) is { } marker)
        {
            throw new InvalidDataException($"has a merge conflict at line {marker.Number}. Resolve it");
        }

        if (lines is not [var first, ..] || !first.Data.StartsWith(Heading, StringComparison.Ordinal))
        {
            throw new InvalidDataException($"is damaged: it does not start with '{Heading}{Version}'. Restore it from version control");
        }

        var version = first.Data[Heading.Length..];
        if (version != Version)
        {
            throw new InvalidDataException(
                $"has the format '{version}', and this release of SafeTest reads format {Version}. Update the SafeTest packages");
        }

        Lines = lines[1..];
    }

    public IReadOnlyList<Line> Lines { get; }

    public byte[] Bytes => StrictUtf8.GetBytes(text);

    [GeneratedRegex("\r\n|\r|\n")]
    private static partial Regex LineEnd { get; }

    public static CallsFile Of(string source, IEnumerable<object?[]> calls) =>
        new($"{Heading}{Version}\n# Calls of {source}\n{string.Concat(calls.Select(WriteCall))}");

    public static CallsFile Parse(byte[] bytes)
    {
        var text = Decode(bytes);
        if (text.Contains('\0'))
        {
            throw new InvalidDataException("has NUL characters, so it is damaged or is UTF-16 without a byte-order mark. Save it as UTF-8");
        }

        return new(text);
    }

    public bool StartsWith(CallsFile other) =>
        Lines.Take(other.Lines.Count).Select(line => line.Data).SequenceEqual(other.Lines.Select(line => line.Data));

    public bool Matches(CallsFile other) => Lines.Count == other.Lines.Count && StartsWith(other);

    private static string WriteCall(object?[] arguments)
    {
        var parts = arguments.Select(argument => SnapshotWriter.Write(argument));
        return $"\n{SnapshotWriter.Block("call (", parts, ")")}\n";
    }

    private static string Decode(byte[] bytes)
    {
        // A reader that sees the byte-order mark of UTF-8 changes to a decoder that hides bad bytes.
        var content = bytes.AsSpan().StartsWith(Encoding.UTF8.Preamble) ? bytes[3..] : bytes;
        try
        {
            using var reader = new StreamReader(new MemoryStream(content), StrictUtf8);
            return reader.ReadToEnd();
        }
        catch (DecoderFallbackException)
        {
            throw new InvalidDataException("is neither UTF-8 nor marked as another encoding. Save it as UTF-8");
        }
    }

    internal sealed record Line(int Number, string Text)
    {
        public string Data { get; } = Text.TrimStart();
    }
}
