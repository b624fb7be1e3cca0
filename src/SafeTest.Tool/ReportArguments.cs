using System.Globalization;

namespace SafeTest.Tool;

internal sealed record ReportArguments(IReadOnlyList<string> Folders, int? Port, string? Output)
{
    public const string Usage = """
        Usage: safetest report [folder...] [--port <number> | --output <folder>]

        Serves a SafeTest report on 127.0.0.1, which its trace viewer needs. Several folders, such as
        those of shards, are merged into one report that has each test once.

          folder     An artifacts folder, or a folder above some. Default: SAFETEST_ARTIFACTS, else the current folder.
          --port     The port, or 0 for any. Default: 9380, or any if that one is taken.
          --output   Writes the merged report to this folder, and serves nothing.
        """;

    public static ReportArguments Parse(string[] arguments)
    {
        if (arguments[0] != "report")
        {
            throw Mistake($"'{arguments[0]}' is not a command.");
        }

        var parsed = new ReportArguments([], null, null);

        // On Windows, the backslash at the end of "C:\My reports\" turns the closing quote into a part of the path.
        var rest = new Queue<string>(arguments.Skip(1).Select(argument => argument.TrimEnd('"')));
        while (rest.TryDequeue(out var next))
        {
            parsed = next.Split('=', 2) switch
            {
                ["--port"] => parsed with { Port = ParsePort(TakeValue(rest)) },
                ["--port", var value] => parsed with { Port = ParsePort(value) },
                ["--output"] => parsed with { Output = ParseOutput(TakeValue(rest)) },
                ["--output", var value] => parsed with { Output = ParseOutput(value) },
                _ when next.StartsWith('-') => throw Mistake($"'{next}' is not an option."),
                _ => parsed with { Folders = [.. parsed.Folders, next] },
            };
        }

        if (parsed is { Port: not null, Output: not null })
        {
            throw Mistake("--output serves nothing, so it takes no --port.");
        }

        return parsed;
    }

    private static string TakeValue(Queue<string> rest) => rest.TryDequeue(out var value) ? value : "";

    private static string ParseOutput(string text)
    {
        if (string.IsNullOrWhiteSpace(text) || text.StartsWith('-'))
        {
            throw Mistake("--output needs the folder to write to.");
        }

        return text;
    }

    private static int ParsePort(string text)
    {
        if (!ushort.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var port))
        {
            throw Mistake($"--port is '{text}'. Give a number from 0 to 65535.");
        }

        return port;
    }

    private static UsageException Mistake(string message) => new($"{message}{Environment.NewLine}{Environment.NewLine}{Usage}");
}
