using System.Globalization;

namespace SafeTest.Tool;

internal sealed record ReportArguments(string? Folder, int? Port)
{
    public const string Usage = """
        Usage: safetest report [folder] [--port <number>]

        Serves a SafeTest report on 127.0.0.1, which its trace viewer needs.

          folder   The artifacts folder, or a folder above it. Default: SAFETEST_ARTIFACTS, else the current folder.
          --port   The port, or 0 for any. Default: 9380, or any if that one is taken.
        """;

    public static ReportArguments Parse(string[] arguments)
    {
        if (arguments[0] != "report")
        {
            throw Mistake($"'{arguments[0]}' is not a command.");
        }

        var parsed = new ReportArguments(null, null);
        var rest = new Queue<string>(arguments.Skip(1));
        while (rest.TryDequeue(out var next))
        {
            parsed = next.Split('=', 2) switch
            {
                ["--port"] => parsed with { Port = ParsePort(rest.TryDequeue(out var value) ? value : "") },
                ["--port", var value] => parsed with { Port = ParsePort(value) },
                _ when next.StartsWith('-') => throw Mistake($"'{next}' is not an option."),
                _ when parsed.Folder is not null => throw Mistake($"'{next}' is a second folder. To see two in one report, copy one into the other."),
                _ => parsed with { Folder = next },
            };
        }

        return parsed;
    }

    private static int ParsePort(string text) => ushort.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var port)
        ? port
        : throw Mistake($"--port is '{text}'. Give a number from 0 to 65535.");

    private static UsageException Mistake(string message) => new($"{message}{Environment.NewLine}{Environment.NewLine}{Usage}");
}
