using System.Text.RegularExpressions;

namespace SafeTest.Package.Tests.Docs;

[TestClass]
public class DocsTests
{
    private static IEnumerable<string> Pages => [Path.Combine(Repo.Root, "README.md"), Path.Combine(Repo.Root, "nuget/README.md"), .. Directory.GetFiles(Path.Combine(Repo.Root, "docs"), "*.md")];

    // NewUserTests runs the code of the first, and the second shows code that is wrong on purpose.
    // Code for other tools is fenced as cs, which is not checked.
    [TestMethod]
    public void Each_line_of_a_snippet_is_in_a_sample_or_test_that_runs()
    {
        var code = string.Concat(Sources("samples").Concat(Sources("tests")));
        var missing =
            from page in Pages
            where Path.GetFileName(page) is not ("getting-started.md" or "diagnostics.md")
            from snippet in Snippets.In(page)
            from line in snippet.Split('\n', StringSplitOptions.TrimEntries)
            where !code.Contains(line.Split(" // ")[0].Trim(), StringComparison.Ordinal) && !line.StartsWith("//", StringComparison.Ordinal)
            select $"{Path.GetFileName(page)}: {line}";

        Assert.AreEqual("", string.Join("\n", missing));
    }

    [TestMethod]
    public void The_settings_page_lists_every_setting_that_the_code_reads()
    {
        var read = Sources("src").SelectMany(source => Regex.Matches(source, "\"(SAFETEST_[A-Z_]+)\"")).Select(match => match.Groups[1].Value);
        var listed = Regex.Matches(File.ReadAllText(Path.Combine(Repo.Root, "docs/settings.md")), @"\| `(SAFETEST_[A-Z_]+)`").Select(match => match.Groups[1].Value);

        Assert.AreEqual(string.Join(" ", read.Distinct().Order()), string.Join(" ", listed.Order()));
    }

    [TestMethod]
    public void Each_link_between_pages_leads_to_a_file()
    {
        var broken =
            from page in Pages
            from link in Regex.Matches(File.ReadAllText(page), @"\]\((?!https:|#)([^)#]+)")
            where !Path.Exists(Path.Combine(Path.GetDirectoryName(page), link.Groups[1].Value))
            select $"{Path.GetFileName(page)}: {link.Groups[1]}";

        Assert.AreEqual("", string.Join("\n", broken));
    }

    private static IEnumerable<string> Sources(string folder) => Directory.EnumerateFiles(Path.Combine(Repo.Root, folder), "*", SearchOption.AllDirectories)
        .Where(file => Path.GetExtension(file) is ".cs" or ".razor" && !Regex.IsMatch(Path.GetRelativePath(Repo.Root, file), @"[\\/](obj|bin|node_modules)[\\/]"))
        .Select(File.ReadAllText);
}
