using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace SafeTest.Analyzers.Tests;

[TestClass]
public sealed partial class CatalogueTests
{
    private static readonly string Root = typeof(CatalogueTests).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(each => each.Key == "RepoRoot").Value!;
    private static readonly string Page = File.ReadAllText(Path.Combine(Root, "docs", "diagnostics.md")).ReplaceLineEndings("\n");
    private static readonly string[] BuildFolders = ["build", "src/SafeTest.JavaScript/build", "node/src/build"];
    private static readonly List<DiagnosticDescriptor> Catalogue = [.. Shipped.Analyzers.SelectMany(analyzer => analyzer.SupportedDiagnostics)];

    [TestMethod]
    public void The_page_has_a_row_and_an_entry_for_each_id_of_the_analyzers_and_the_build()
    {
        var ids = string.Join(' ', Catalogue.Select(rule => rule.Id).Union(BuildIds()).Order());

        Assert.AreEqual(ids, string.Join(' ', Row().Matches(Page).Select(row => row.Groups["id"])));
        Assert.AreEqual(ids, string.Join(' ', Entry().Matches(Page).Select(entry => entry.Groups["id"])));
    }

    [TestMethod]
    public void Each_entry_gives_a_cause_and_a_fix()
    {
        foreach (var entry in Entry().Matches(Page).Select(match => match.Value))
        {
            Assert.Contains("**Cause.**", entry);
            Assert.Contains("**Fix.**", entry);
        }
    }

    [TestMethod]
    public void The_page_gives_each_rule_its_severity_title_and_whether_it_has_a_code_fix()
    {
        foreach (var rule in Catalogue)
        {
            var hasFix = Shipped.Fixes.Any(fix => fix.FixableDiagnosticIds.Contains(rule.Id));
            Assert.Contains($"| [{rule.Id}](#{rule.Id.ToLowerInvariant()}) | {rule.DefaultSeverity} | {rule.Title} | {(hasFix ? "Yes" : "No")} |", Page);
        }
    }

    [TestMethod]
    public void Each_rule_of_the_catalogue_belongs_to_one_analyzer()
    {
        var declared = typeof(SafeTestAnalyzer).Assembly.GetType("SafeTest.Analyzers.Rules")!.GetFields().Select(field => field.GetValue(null));

        CollectionAssert.AreEquivalent(declared.ToList(), Catalogue);
    }

    [TestMethod]
    public void The_build_shares_the_errors_ids_and_otherwise_keeps_to_its_own_range()
    {
        // In a build, the compiler itself reports what SAFE110 does in an editor. NUnit itself reports what SAFE120 does.
        var errors = Catalogue.Where(rule => rule is { DefaultSeverity: DiagnosticSeverity.Error, Id: not ("SAFE110" or "SAFE120") }).Select(rule => rule.Id);

        CollectionAssert.AreEquivalent(errors.ToList(), BuildIds().Where(id => string.CompareOrdinal(id, "SAFE200") < 0).ToList());
    }

    private static IEnumerable<string> BuildIds() => BuildFolders
        .SelectMany(folder => SourceFiles(Path.Combine(Root, folder)))
        .SelectMany(file => Id().Matches(File.ReadAllText(file)))
        .Select(match => match.Groups["id"].Value)
        .Distinct();

    private static IEnumerable<string> SourceFiles(string folder) => Directory.EnumerateFiles(folder)
        .Concat(Directory.EnumerateDirectories(folder).Where(child => Path.GetFileName(child) is not ("bin" or "obj")).SelectMany(SourceFiles));

    // In quotes, as an id that is reported is, and one that a message or comment only mentions is not.
    [GeneratedRegex("[\"'](?<id>SAFE[0-9]{3})[\"']")]
    private static partial Regex Id();

    [GeneratedRegex(@"^\| \[(?<id>SAFE[0-9]{3})\]", RegexOptions.Multiline)]
    private static partial Regex Row();

    [GeneratedRegex(@"^### (?<id>SAFE[0-9]{3})\n.*?(?=^##|\z)", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Entry();
}
