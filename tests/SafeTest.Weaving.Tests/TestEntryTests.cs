using Microsoft.CodeAnalysis;
using SafeTest.Generators;

namespace SafeTest.Weaving.Tests;

[TestClass]
public class TestEntryTests
{
    [TestMethod]
    [DataRow(OutputKind.ConsoleApplication, "SafeTest.AspNetCore", true)]
    [DataRow(OutputKind.ConsoleApplication, "", false)]
    [DataRow(OutputKind.DynamicallyLinkedLibrary, "SafeTest.AspNetCore", false)]
    [DataRow(OutputKind.ConsoleApplication, "SafeTest.AspNetCore SafeTest.Testing", false)]
    public void Only_an_enabled_web_app_gets_the_module(OutputKind kind, string references, bool expected)
    {
        var app = Sources.App("class Program { static void Main() { } }").AddReferences(references.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(Sources.Reference));
        var generated = app.WithOptions(app.Options.WithOutputKind(kind)).With(new TestEntryGenerator());
        generated.GetDiagnostics().AssertNoErrors();
        Assert.AreEqual(expected, generated.GetTypeByMetadataName("SafeTest.Generated.TestEntryModule") is not null);
    }

    [TestMethod]
    public void An_app_gets_no_tree()
    {
        using var library = new BuiltApp("public class C { [Overridable] public int M() => 0; }");
        Assert.IsNull(Sources.App("", "Web").AddReferences(library.Reference).WithOverrides().GetTypeByMetadataName("SafeTest.Overrides"));
    }
}
