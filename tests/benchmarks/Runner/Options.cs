using System.Globalization;

namespace Benchmarks;

internal enum Part
{
    Browser,
    Guard,
    Build,
    Generator,
    Screenshots,
    Endurance,
}

internal enum Mode
{
    Server,
    WebAssembly,
}

internal enum Contender
{
    Default,
    Reuse,
    A,
    B,
    Bunit,
    Floor,
}

/// <summary>The command line.</summary>
internal sealed record Options(Part[] Parts, Mode[] Modes, Contender[] Contenders, int? Count, int? Block)
{
    public const string Usage = """
        build/benchmark.sh [PART...] [--count N] [--mode LIST] [--only LIST] [--block N]

        PART         --count is                            Default
        browser      timed rounds                          5 in Server, 3 in WebAssembly
        guard        BenchmarkDotNet's iterations          15
        build        rebuilds of each app                  7
        generator    not used
        screenshots  comparisons of each pair              50
        endurance    tests in each run                     2000

        With no PART, all but endurance run. For browser and endurance:
        --mode   server,webassembly
        --only   default,reuse,a,b,bunit,floor (endurance has the first two)
        --block  timed tests in each contender's turn (browser only)
        """;

    public static Options Parse(string[] args)
    {
        var options = new Options([], Enum.GetValues<Mode>(), Enum.GetValues<Contender>(), null, null);
        var rest = new Queue<string>(args);
        while (rest.TryDequeue(out var word))
        {
            string Value() => rest.TryDequeue(out var value) ? value : throw Mistake($"{word} needs a value.");
            options = word switch
            {
                "--count" => options with { Count = Number(word, Value()) },
                "--block" => options with { Block = Number(word, Value()) },
                "--mode" => options with { Modes = Names<Mode>(Value()) },
                "--only" => options with { Contenders = Names<Contender>(Value()) },
                _ => options with { Parts = [.. options.Parts.Union(Names<Part>(word))] },
            };
        }

        return options.Parts is [] ? options with { Parts = [.. Enum.GetValues<Part>().Except([Part.Endurance])] } : options;
    }

    private static int Number(string option, string text) => int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) && number > 0
        ? number
        : throw Mistake($"{option} is '{text}'. Give a whole number above zero.");

    private static T[] Names<T>(string list)
        where T : struct, Enum =>
        [.. list.Split(',').Select(name => Enum.GetNames<T>().Contains(name, StringComparer.OrdinalIgnoreCase)
            ? Enum.Parse<T>(name, ignoreCase: true)
            : throw Mistake($"'{name}' is no {typeof(T).Name.ToLowerInvariant()}.")).Distinct()];

    private static BenchmarkException Mistake(string message) => new($"{message}\n\n{Usage}");
}
