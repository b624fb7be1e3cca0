using System.Diagnostics;
using System.Reflection.Metadata;
using System.Text;
using Microsoft.CodeAnalysis.Emit;
using SafeTest.Build.Production;

namespace SafeTest.Weaving.Tests;

[TestClass]
public class SymbolCleanerTests
{
    private const string Source = """
        using SafeTest;
        public static class C
        {
            [Overridable] public static object Fail() =>
                throw new FormatException();
        }
        """;

    private static readonly BuildOptions Production = new() { IsProduction = true, SourcePath = "/_/Source.cs" };

    [TestMethod]
    public void No_trace_is_left_and_the_checksum_matches()
    {
        using var app = new BuiltApp(Source, Production);
        Assert.Contains("SafeTest", Encoding.Latin1.GetString(app.Symbols!));
        SymbolCleaner.Clean(app.AssemblyPath);
        Assert.DoesNotContain("SafeTest", Encoding.Latin1.GetString([.. app.Symbols!, .. app.Image]));
        Assert.IsTrue(SymbolFile.ChecksumMatches(app));
    }

    [TestMethod]
    public void Aliases_of_the_namespace_leave_no_trace()
    {
        using var app = new BuiltApp("using Seams = SafeTest; public class C { [Seams.Overridable] public int M() => 0; }", Production);
        SymbolCleaner.Clean(app.AssemblyPath);
        Assert.DoesNotContain("SafeTest", Encoding.Latin1.GetString(app.Symbols!));
    }

    [TestMethod]
    public void Lines_and_imports_stay_readable()
    {
        using var built = new BuiltApp(Source, Production);
        SymbolCleaner.Clean(built.AssemblyPath);
        using var app = new LoadedApp(built);
        var failure = Assert.ThrowsExactly<FormatException>(() => app.Call<object>("C", "Fail"));
        Assert.AreEqual(5, new StackTrace(failure, fNeedFileInfo: true).GetFrame(0)!.GetFileLineNumber());

        using var provider = MetadataReaderProvider.FromPortablePdbStream(new MemoryStream(built.Symbols!));
        var reader = provider.GetMetadataReader();
        var imports = reader.ImportScopes.SelectMany(scope => reader.GetImportScope(scope).GetImports());
        CollectionAssert.AreEquivalent(
            new[] { "System", "System.Collections.Generic", "System.IO", "System.Linq", "System.Threading", "System.Threading.Tasks" },
            imports.Select(import => Encoding.UTF8.GetString(reader.GetBlobBytes(import.TargetNamespace))).Distinct().ToArray());
    }

    [TestMethod]
    public void Cleaning_twice_changes_nothing()
    {
        using var app = new BuiltApp(Source, Production);
        SymbolCleaner.Clean(app.AssemblyPath);
        byte[] once = [.. app.Image, .. app.Symbols!];
        SymbolCleaner.Clean(app.AssemblyPath);
        CollectionAssert.AreEqual(once, app.Image.Concat(app.Symbols!).ToArray());
    }

    [TestMethod]
    [DataRow(true)]
    [DataRow(false)]
    public void A_signed_assembly_or_embedded_symbols_are_left_alone(bool isSigned)
    {
        using var app = new BuiltApp(Source, isSigned ? Production with { Key = StrongName.NewKey() } : Production with { Symbols = DebugInformationFormat.Embedded });
        var before = app.Image;
        SymbolCleaner.Clean(app.AssemblyPath);
        CollectionAssert.AreEqual(before, app.Image);
    }
}
