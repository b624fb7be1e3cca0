using System.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using SafeTest.Generators;

namespace Benchmarks;

/// <summary>Shows from Roslyn's tracked steps which files of the Overrides tree an edit writes again. GeneratorCachingTests asserts the same.</summary>
internal static class GeneratorPart
{
    private const string Mark = "[SafeTest.Overridable]";

    public static void Run(Targets targets)
    {
        MetadataReference[] libraries =
        [
            .. Directory.GetFiles(Path.GetDirectoryName(typeof(object).Assembly.Location)!, "System.*.dll").Where(file => !file.Contains("Native", StringComparison.Ordinal))
                .Append(typeof(OverridableAttribute).Assembly.Location).Select(file => MetadataReference.CreateFromFile(file)),
        ];
        string[] classes = [.. Enumerable.Range(0, 200 / MarkedCode.MembersInClass).Select(number => MarkedCode.Class(number, Mark))];
        var app = Emit(Compile("Shop", libraries, classes));
        var tests = Compile("Tests", [.. libraries, app, MetadataReference.CreateFromFile(Places.Built("WithSafeTest", "SafeTest.Testing.dll"))], []);
        Compilation WithApp(string[] edited) => tests.ReplaceReference(app, Emit(Compile("Shop", libraries, edited)));

        var driver = CSharpGeneratorDriver.Create([new OverridesGenerator().AsSourceGenerator()], driverOptions: new(default, trackIncrementalGeneratorSteps: true)).RunGenerators(tests);
        var inTest = Rerun(driver, "A test", tests.AddSyntaxTrees(CSharpSyntaxTree.ParseText(MarkedCode.Unmarked(1))));
        var inApp = Rerun(driver, "The app, no marked member", WithApp([.. classes, MarkedCode.Unmarked(1)]));
        var inMark = Rerun(driver, "The app, one marked member", WithApp([classes[0].Replace("void Add", "void Append", StringComparison.Ordinal), .. classes[1..]]));
        Table.Print("The generator after an edit, with 200 marked members", ["Edited", "Step Tree", "Files written again", "Time, ms"],
            new[] { inTest, inApp, inMark }.Select(run => new[] { run.Edited, $"{run.Tree}", $"{run.Written} of {run.Files}", $"{run.Time.TotalMilliseconds:N1}" }));

        // The third edit shows that the count can be other than zero.
        targets.Add("An edit that changes no marked member", "generator output is cached", $"{inTest.Written + inApp.Written} files written", inTest.Written + inApp.Written == 0 && inMark.Written == 1);
    }

    private static (string Edited, IncrementalStepRunReason Tree, int Written, int Files, TimeSpan Time) Rerun(GeneratorDriver driver, string edited, Compilation compilation)
    {
        var clock = Stopwatch.StartNew();
        var result = driver.RunGenerators(compilation).GetRunResult().Results.Single();
        var time = clock.Elapsed;
        var written = result.TrackedOutputSteps.SelectMany(steps => steps.Value).SelectMany(step => step.Outputs)
            .Count(output => output.Reason is not (IncrementalStepRunReason.Cached or IncrementalStepRunReason.Unchanged));
        return (edited, result.TrackedSteps["Tree"].Single().Outputs.Single().Reason, written, result.GeneratedSources.Length, time);
    }

    private static CSharpCompilation Compile(string name, MetadataReference[] references, string[] sources) => CSharpCompilation.Create(
        name,
        sources.Append("global using System; global using System.Collections.Generic; global using System.Linq; global using System.Threading; global using System.Threading.Tasks;")
            .Select(source => CSharpSyntaxTree.ParseText(source, new CSharpParseOptions(preprocessorSymbols: name == "Shop" ? ["SAFETEST"] : []))),
        references,
        new(OutputKind.DynamicallyLinkedLibrary));

    private static MetadataReference Emit(Compilation compilation)
    {
        using var image = new MemoryStream();
        var result = compilation.Emit(image);
        return result.Success ? MetadataReference.CreateFromImage(image.ToArray()) : throw new BenchmarkException(string.Join('\n', result.Diagnostics));
    }
}
