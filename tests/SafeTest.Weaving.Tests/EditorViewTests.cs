using Microsoft.CodeAnalysis;
using SafeTest.Generators;

namespace SafeTest.Weaving.Tests;

[TestClass]
public class EditorViewTests
{
    [TestMethod]
    public void A_test_that_uses_private_types_without_naming_them_compiles_in_the_build_and_in_an_editor()
    {
        using var app = new BuiltApp("""
            public class Page
            {
                private enum Tone { Low, @default }
                private record Row(string Name, Tone Tone = Tone.Low) { public int Size(params int[] more) => Name.Length; }
                private readonly record struct Spot(int X, int Y);
                private class Sheet { public List<Row> Rows { get; } = []; internal Spot? Corner; public required string Title { get; init; } }
                private class Odd : Exception;

                [Overridable] private Task<Sheet> LoadAsync(in Spot spot, Tone tone = Tone.@default) => null!;
                [Overridable] private (Row, Odd?) First(Dictionary<Tone, Row[]> rows) => default;
                [Overridable] private Row Find(ref Spot spot) => null!;
            }
            """).Woven();
        const string Test = """
            class Test
            {
                void Run()
                {
                    Overrides.Page.LoadAsync.Returns(new() { Title = "a", Rows = { new("b") }, Corner = new(1, Y: 2) });
                    Overrides.Page.Find.With((original, ref spot) => original(ref spot) with { Name = $"{spot.X}" });
                    var (x, y) = Overrides.Page.Find.Calls[0].Spot;
                    Overrides.Page.First.With((original, rows) => rows.Values.Sum(each => each[0].Size(x, y)) > 0 ? default : original(rows));
                }
            }
            """;

        Sources.Tests(Test, app.Opened()).WithOverrides().GetDiagnostics().AssertNoErrors();
        Sources.Tests(Test, app.Compilation.InEditor().ToMetadataReference()).WithOverrides().GetDiagnostics().AssertNoErrors();
    }

    [TestMethod]
    [DataRow("public class A { [Overridable] internal int M() => 1; } internal class B;", false)]
    [DataRow("public class A { [Overridable] internal List<B> M() => []; } internal class B;", true)]
    [DataRow("internal record B([property: Overridable] int Size);", true)]
    [DataRow("[assembly: System.Runtime.CompilerServices.InternalsVisibleTo(\"Web\")] internal class B;", true)]
    public void An_editor_shows_internal_types_only_where_a_mark_may_need_them(string source, bool isShown)
    {
        var app = Sources.App(source);

        Assert.AreEqual(isShown, SeesB(app.InEditor()));
        Assert.IsFalse(SeesB(app.With(new EditorAccessGenerator())), "A build lists no test projects.");
    }

    private static bool SeesB(Compilation app)
    {
        var tests = Sources.Tests("", app.ToMetadataReference());
        return tests.IsSymbolAccessibleWithin(tests.GetTypeByMetadataName("B")!, tests.Assembly);
    }
}
