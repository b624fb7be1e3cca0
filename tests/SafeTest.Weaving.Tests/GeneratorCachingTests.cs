using Microsoft.CodeAnalysis;
using SafeTest.Generators;

namespace SafeTest.Weaving.Tests;

[TestClass]
public class GeneratorCachingTests
{
    private const string App = "public class A { [Overridable] public int M() => 1; } public class B { [Overridable] public int M() => 1; }";

    [TestMethod]
    public void Editing_a_test_does_not_read_the_app_again()
    {
        using var app = new BuiltApp(App);
        var tests = Sources.Tests("", app.Reference);
        var result = RunTwice(tests, tests.AddSyntaxTrees(Sources.Parse("class Added;")));
        Assert.AreEqual(IncrementalStepRunReason.Cached, result.TrackedSteps["Tree"].Single().Outputs.Single().Reason);
        Assert.AreEqual(0, Rewritten(result));
    }

    [TestMethod]
    [DataRow(App + " public class C { public int M() => 2; }", 0)]
    [DataRow("public class A { [Overridable] public int M() => 2; } public class B { [Overridable] public long M() => 1; }", 1)]
    public void Editing_the_app_writes_only_the_types_whose_marks_changed(string edited, int files)
    {
        using var before = new BuiltApp(App);
        using var after = new BuiltApp(edited);
        var reference = before.Reference;
        var tests = Sources.Tests("", reference);
        var result = RunTwice(tests, tests.ReplaceReference(reference, after.Reference));
        Assert.HasCount(3, result.GeneratedSources);
        Assert.AreEqual(files, Rewritten(result));
    }

    private static GeneratorRunResult RunTwice(Compilation first, Compilation second) =>
        Generation.Driver(new OverridesGenerator()).RunGenerators(first).RunGenerators(second).GetRunResult().Results.Single();

    private static int Rewritten(GeneratorRunResult result) => result.TrackedOutputSteps.SelectMany(steps => steps.Value).SelectMany(step => step.Outputs)
        .Count(output => output.Reason is not (IncrementalStepRunReason.Cached or IncrementalStepRunReason.Unchanged));
}
