using System.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Emit;

namespace SafeTest.Weaving.Tests;

[TestClass]
public class WovenFileTests
{
    private const string Source = """
        [assembly: Overridable(typeof(Guid), nameof(Guid.ToString))]
        public static class C
        {
            [Overridable] public static object Fail()
            {
                var text = Guid.Empty.ToString();
                throw new FormatException(text);
            }

            [Overridable] public static async Task FailAsync()
            {
                var text = Guid.Empty.ToString();
                await Task.Yield();
                throw new FormatException(text);
            }
        }
        """;

    [TestMethod]
    public void Weaving_twice_changes_nothing()
    {
        using var app = new BuiltApp(Source).Woven();
        var (image, symbols) = (app.Image, app.Symbols);
        CollectionAssert.AreEqual(image, app.Woven().Image);
        CollectionAssert.AreEqual(symbols, app.Symbols);
    }

    [TestMethod]
    public void An_assembly_with_no_marks_is_left_alone()
    {
        using var app = new BuiltApp("class C { int M() => 0; }");
        CollectionAssert.AreEqual(app.Image, app.Woven().Image);
    }

    [TestMethod]
    [DataRow(DebugInformationFormat.PortablePdb)]
    [DataRow(DebugInformationFormat.Embedded)]
    [DataRow(null)]
    public void The_output_is_the_same_in_any_folder(DebugInformationFormat? symbols)
    {
        var options = new BuildOptions { Symbols = symbols, SourcePath = "/_/Source.cs" };
        using var first = new BuiltApp(Source, options).Woven();
        using var second = new BuiltApp(Source, options).Woven();
        CollectionAssert.AreEqual(first.Image, second.Image);
        CollectionAssert.AreEqual(first.Symbols, second.Symbols);
        Assert.AreEqual(symbols == DebugInformationFormat.PortablePdb, first.Symbols is not null);
    }

    [TestMethod]
    [DataRow(DebugInformationFormat.PortablePdb)]
    [DataRow(DebugInformationFormat.Embedded)]
    public async Task Stack_traces_keep_their_lines(DebugInformationFormat symbols)
    {
        using var built = new BuiltApp(Source, new() { Symbols = symbols }).Woven();
        using var app = new LoadedApp(built);
        Assert.AreEqual((built.SourcePath, 7), Origin(Assert.ThrowsExactly<FormatException>(() => app.Call<object>("C", "Fail"))));
        Assert.AreEqual((built.SourcePath, 14), Origin(await Assert.ThrowsExactlyAsync<FormatException>(() => app.Call<Task>("C", "FailAsync"))));
    }

    [TestMethod]
    public void The_checksum_of_the_symbols_matches()
    {
        using var app = new BuiltApp(Source).Woven();
        Assert.IsTrue(SymbolFile.ChecksumMatches(app));
    }

    [TestMethod]
    [DataRow(DebugInformationFormat.PortablePdb)]
    [DataRow(DebugInformationFormat.Embedded)]
    public void A_strong_name_stays_valid(DebugInformationFormat symbols)
    {
        var key = StrongName.NewKey();
        using var app = new BuiltApp(Source, new() { Key = key, Symbols = symbols });
        var unwoven = app.Image;
        Assert.IsTrue(StrongName.IsValid(unwoven, key));
        Assert.IsTrue(StrongName.IsValid(app.Woven().Image, key));
        CollectionAssert.AreNotEqual(unwoven, app.Image);
    }

    private static (string?, int) Origin(Exception exception)
    {
        var frame = new StackTrace(exception, fNeedFileInfo: true).GetFrame(0)!;
        return (frame.GetFileName(), frame.GetFileLineNumber());
    }
}
