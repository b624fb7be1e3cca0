using System.Xml.Linq;

namespace SafeTest.Package.Tests.Support;

internal sealed record TestOutcome(string Name, bool Passed, string Failure, string Output);

/// <summary>Reads the results file of a child test run.</summary>
internal static class Trx
{
    private static readonly XNamespace Schema = "http://microsoft.com/schemas/VisualStudio/TeamTest/2010";

    public static List<TestOutcome> Read(string folder, Outcome run)
    {
        var files = Directory.GetFiles(folder, "*.trx", SearchOption.AllDirectories);
        Assert.HasCount(1, files, run.Output);
        var results = XDocument.Load(files[0]);
        var assemblies = results.Descendants(Schema + "TestMethod").Select(method => Path.GetFileName((string)method.Attribute("codeBase")));
        Assert.IsFalse(assemblies.Any(name => name is "Shop.dll" or "ServerApp.dll"), "The runner has taken the app for the tests' assembly.");
        return [.. results.Descendants(Schema + "UnitTestResult").Select(result => new TestOutcome(
            (string)result.Attribute("testName"),
            (string)result.Attribute("outcome") == "Passed",
            string.Join("\n", result.Descendants(Schema + "ErrorInfo").Elements().Select(part => part.Value)),
            string.Join("\n", result.Descendants(Schema + "StdOut").Select(part => part.Value))))];
    }

    public static void AllPass(this IReadOnlyList<TestOutcome> results, int count)
    {
        Assert.IsTrue(results.All(result => result.Passed), string.Join("\n", results.Select(result => result.Failure)));
        Assert.HasCount(count, results);
    }

    public static void FailsWith(this TestOutcome result, params string[] texts)
    {
        Assert.IsFalse(result.Passed, $"{result.Name} passed.");
        foreach (var text in texts)
        {
            Assert.Contains(text, result.Failure);
        }
    }
}
