using Mono.Cecil;
using SafeTest.Build.Indexing;

namespace SafeTest.Weaving.Tests;

[TestClass]
public class TestRowsTests
{
    [TestMethod]
    public void A_rows_label_keeps_an_emoji_and_loses_what_XML_cannot_hold()
    {
        using var built = new BuiltApp("""
            public class DataRowAttribute(string text) : Attribute { public string Text => text; }
            public class Tests { [DataRow("🍰 \0")] public void Buys(string name) { } }
            """);
        using var module = ModuleDefinition.ReadModule(built.AssemblyPath);
        var tests = module.GetType("Tests");

        var labels = TestRows.Labels(tests, tests.Methods.Single(method => method.Name == "Buys"));

        Assert.AreEqual("\"🍰 \uFFFD\"", Assert.ContainsSingle(labels));
    }
}
