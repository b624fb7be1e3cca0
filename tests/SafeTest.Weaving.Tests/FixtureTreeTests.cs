using System.Reflection;
using Microsoft.CodeAnalysis;
using SafeTest.Runtime;

namespace SafeTest.Weaving.Tests;

[TestClass]
public class FixtureTreeTests
{
    [TestMethod]
    public void Generator_and_weaver_agree_on_every_member_kind()
    {
        using var built = BuildFixture().Woven();
        using var app = new LoadedApp(built);
        var guarded = app.Assembly.GetCustomAttribute<WovenAttribute>()!.Points;
        var generated = Sources.Tests("", built.Reference).WithOverrides().PointIds();

        // A foreign member has a guard only if it is used.
        Lines.AssertNone(guarded.Except(generated).Concat(generated.Except(guarded).Where(id => !id.StartsWith('|'))));
        Assert.IsGreaterThan(100, guarded.Count);
    }

    [TestMethod]
    public void An_editor_gets_from_the_source_of_the_app_the_tree_that_a_build_gets_from_the_opened_copy()
    {
        using var built = BuildFixture().Woven();
        var fromSource = Sources.Tests("", built.Compilation.InEditor().ToMetadataReference()).WithOverrides();
        fromSource.GetDiagnostics().AssertNoErrors();

        var expected = Code(Sources.Tests("", built.Opened()).WithOverrides());
        var actual = Code(fromSource).Select(line => line.Replace("SafeTest.EditorStandIns.Vault_Key", "Members.Vault.Key")).ToList();
        Lines.AssertNone(expected.Except(actual).Concat(actual.Except(expected)));
    }

    // Documentation comments may differ, since source knows more names than metadata.
    private static string[] Code(Compilation tests) =>
    [
        .. tests.SyntaxTrees
            .Where(tree => !tree.FilePath.Contains("EditorStandIns"))
            .SelectMany(tree => tree.ToString().Split('\n'))
            .Where(line => !line.Contains("/// <summary>")),
    ];

    private static BuiltApp BuildFixture() => new("", new()
    {
        OtherFiles = Directory.GetFiles(Path.Combine(AppContext.BaseDirectory, "Members"), "*.cs").Select(path => Sources.Parse(File.ReadAllText(path), path)),
    });
}
