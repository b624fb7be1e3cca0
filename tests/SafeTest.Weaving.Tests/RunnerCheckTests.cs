using SafeTest.Build.Runners;

namespace SafeTest.Weaving.Tests;

/// <summary>The advice for each set of packages. SafeTest.Package.Tests follows it in real projects.</summary>
[TestClass]
public sealed class RunnerCheckTests
{
    private const string MSTest3 = "SafeTest.MSTest/1.0.0 MSTest/3.11.1>MSTest.TestFramework/3.11.1>MSTest.TestAdapter/3.11.1";
    private const string NUnit3 = "SafeTest.NUnit/1.0.0 NUnit/3.14.0";

    [TestMethod]
    [DataRow("SafeTest.MSTest/1.0.0 MSTest/4.0.1>MSTest.TestFramework/4.0.1>MSTest.TestAdapter/4.0.1")]
    [DataRow("SafeTest.MSTest/1.0.0 MSTest.TestFramework/5.0.0-preview.1 Microsoft.Playwright.MSTest.v4/1.65.1>Microsoft.Playwright/1.65.1")]
    [DataRow("SafeTest.Xunit/1.0.0 xunit.v3.mtp-off/4.0.3>xunit.v3.extensibility.core/4.0.3")]
    [DataRow("SafeTest.NUnit/1.0.0 nunit/4.10.0 NUnit3TestAdapter/6.0.0 Microsoft.Playwright.NUnit/1.65.1")]
    [DataRow("SafeTest.Testing/1.0.0 NUnit/3.14.0")]
    public void Packages_that_work_pass(string packages) => Assert.IsEmpty(Project(packages).Check());

    [TestMethod]
    [DataRow(MSTest3, "SafeTest needs MSTest 4.0.1 or later, and this project has 3.11.1.", "add MSTest 4.0.2")]
    [DataRow("SafeTest.MSTest/1.0.0 MSTest.TestAdapter/3.1.1 MSTest.TestFramework/3.1.1 Microsoft.NET.Test.Sdk/17.8.0", "has 3.1.1",
        "add Microsoft.NET.Test.Sdk 18.0.1; add MSTest.TestFramework 4.0.2; add MSTest.TestAdapter 4.0.2")]
    [DataRow("SafeTest.MSTest/1.0.0 MSTest/4.0.2>MSTest.TestAdapter/4.0.2 MSTest.TestFramework/4.5.3", "need the same version", "add MSTest 4.5.3")]
    [DataRow("SafeTest.MSTest/1.0.0 Microsoft.Playwright.MSTest/1.50.0>MSTest.TestAdapter/2.2.7>Microsoft.Playwright/1.66.0", "takes its place",
        "remove Microsoft.Playwright.MSTest; add MSTest 4.0.2; add Microsoft.Playwright.MSTest.v4 1.66.0")]
    [DataRow("SafeTest.Xunit/1.0.0 xunit/2.9.3>xunit.assert/2.9.3 Verify.Xunit/28.0.0>xunit.extensibility.core/2.9.3 xunit.runner.visualstudio/2.8.2", "has xUnit 2",
        "remove Verify.Xunit; remove xunit; add xunit.v3 3.2.2; add xunit.runner.visualstudio 3.1.5")]
    [DataRow("SafeTest.Xunit/1.0.0 xunit.v3/2.0.3>xunit.v3.extensibility.core/3.0.0", "has 2.0.3", "add xunit.v3 3.2.2")]
    [DataRow("SafeTest.NUnit/1.0.0 NUnit/4.3.2 Microsoft.Playwright.NUnit/1.65.1>NUnit3TestAdapter/4.0.0", "has 4.0.0", "add NUnit3TestAdapter 5.0.0")]
    [DataRow("SafeTest.NUnit/1.0.0 NUnit/4.3.2 Microsoft.Playwright/1.50.0", "Microsoft.Playwright 1.65.1 or later", "add Microsoft.Playwright 1.65.1")]
    public void Packages_that_do_not_work_are_one_error_that_ends_in_the_commands(string packages, string cause, string commands)
    {
        var message = Error(Project(packages));

        Assert.Contains(cause, message);
        Assert.EndsWith($" Run: {commands}", message.Replace("dotnet ", "").Replace("T.csproj package ", "").Replace("--version ", ""));
    }

    [TestMethod]
    public void A_library_is_not_given_a_runner() =>
        Assert.EndsWith("Run: dotnet remove T.csproj package xunit.assert", Error(Project("SafeTest.Xunit/1.0.0 xunit.assert/2.9.3") with { IsProgram = false }));

    [TestMethod]
    public void An_adapter_is_asked_for_only_where_VSTest_has_none()
    {
        var project = Project("SafeTest.NUnit/1.0.0 NUnit/4.3.2");

        Assert.IsEmpty(project.Check());
        Assert.IsEmpty((Project("SafeTest.NUnit/1.0.0 MSTest.TestAdapter/4.0.2") with { NeedsAdapter = true }).Check());
        Assert.EndsWith("package NUnit3TestAdapter --version 5.0.0", Error(project with { NeedsAdapter = true }));
    }

    [TestMethod]
    public void A_pinned_version_is_raised_before_the_package_that_needs_more() =>
        Assert.Contains("package MSTest.TestAdapter --version 4.0.2; dotnet", Error(Project(MSTest3) with { Pinned = ["MSTest.TestAdapter"] }));

    [TestMethod]
    public void A_reference_in_an_imported_file_is_to_be_edited_there()
    {
        var project = Project(NUnit3) with { References = new Dictionary<string, string> { ["NUnit"] = "Directory.Build.props" } };

        Assert.EndsWith("Raise NUnit, which Directory.Build.props references, to 4.3.2.", Error(project));
    }

    [TestMethod]
    [DataRow("/My Tests/T.csproj", "\"/My Tests/T.csproj\"")]
    [DataRow("/a$b/T.csproj", "'/a$b/T.csproj'")]
    public void A_path_is_quoted_for_the_shell(string file, string quoted) => Assert.Contains($"dotnet add {quoted} package", Error(Project(NUnit3, file)));

    private static string Error(TestProject project) => Assert.ContainsSingle(project.Check()).Message;

    /// <param name="packages">The project's references, each followed by what it brings: <c>name/version>name/version</c>.</param>
    private static TestProject Project(string packages, string file = "T.csproj")
    {
        var references = packages.Split(' ').Select(reference => reference.Split('>').Select(package => package.Split('/')).ToList()).ToList();
        var restored = references.SelectMany(chain => chain.Select((package, index) =>
            new RestoredPackage(package[0], package[1], IsProject: false, index == 0 ? [.. chain.Skip(1).Select(brought => brought[0])] : [])));
        return new(file, new(restored), references.ToDictionary(chain => chain[0][0], _ => file)) { IsProgram = true };
    }
}
