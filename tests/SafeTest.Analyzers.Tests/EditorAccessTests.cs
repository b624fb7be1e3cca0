namespace SafeTest.Analyzers.Tests;

[TestClass]
public sealed class EditorAccessTests
{
    private const string Befriend = """[assembly: System.Runtime.CompilerServices.InternalsVisibleTo("Tests")]""";
    private const string Generated = """[assembly: System.Reflection.AssemblyMetadata("SafeTest.EditorAccess", "Tests")]""";

    private const string App = """
        internal class Till
        {
            internal Till() { }
            [Overridable] internal Receipt Print() => null;
            internal virtual void Ring() { }
        }

        internal class Receipt { internal Line[] Lines; }
        internal record Line(int Price);
        internal class Ledger<T>;

        public class Door
        {
            internal Door() { }
            internal static int Count;
            public int Width { get; internal set; }
            [Overridable] private static Key Cut() => null;
            private class Key;
            private class Lock;
        }
        """;

    [TestMethod]
    public Task What_the_build_opens_is_not_reported() =>
        InEditor("void Run(Door door) { Line first = new Till().Print().Lines[0]; _ = door.Width; }").IsCleanAsync();

    [TestMethod]
    public Task Other_internal_code_is_an_error_as_it_is_in_the_build() => InEditor("""
        void Run(Door door)
        {
            _ = typeof([|Ledger<int>|]);
            new Till().[|Ring|]();
            door.[|Width|] = Door.[|Count|];
            door = [|new()|];
        }
        """).ReportsAsync("SAFE110", "'Ledger<int>' is internal", "InternalsVisibleTo");

    [TestMethod]
    public Task A_projects_own_InternalsVisibleTo_opens_everything() =>
        InEditor("object Run() => new Ledger<int>();", ownAttributes: Befriend).IsCleanAsync();

    [TestMethod]
    public async Task The_compilers_error_for_a_private_type_is_explained_if_the_build_accepts_the_name()
    {
        var found = await Code.AnalyzeAsync(InEditor("void Run() { Door.Key key; Door.Lock never; }").CompileUnchecked());

        Assert.AreEqual("SAFE111", found.Single().Id);
        Assert.Contains("'Door.Key'", found[0].GetMessage());
    }

    private static Code InEditor(string members, string ownAttributes = "")
    {
        var app = Code.Library(ownAttributes + Befriend + Generated + App) with { Name = "Store", References = References.App };
        return Code.TestClass(members) with { References = [.. References.Tests, app.Compile().ToMetadataReference()] };
    }
}
