using System.Text.RegularExpressions;

namespace SafeTest.Package.Tests.Builds;

/// <summary>Test projects that SafeTest cannot serve as they are. Each follows its error, and then has to run its test.</summary>
[TestClass]
public class OldRunnerTests
{
    private const string MSTest =
        "using Microsoft.VisualStudio.TestTools.UnitTesting; [TestClass] public class T : SafePageTest { [TestMethod] public void Runs() { } }";
    private const string Xunit = "public class T : SafePageTest { [Xunit.Fact] public void Runs() { } }";
    private const string NUnit = "public class T : SafePageTest { [NUnit.Framework.Test] public void Runs() { } }";
    private const string TestSdk = "Microsoft.NET.Test.Sdk/17.14.1";
    private const string SeparateMSTest = $"{TestSdk} MSTest.TestAdapter/3.11.1 MSTest.TestFramework/3.11.1 SafeTest.MSTest/{Feed.Version}";

    private static readonly string Docs = File.ReadAllText(Path.Combine(Repo.Root, "docs/versions.md"));

    [TestMethod]
    public async Task An_adapter_that_would_find_no_test_is_a_build_error()
    {
        var work = await Workspace.CreateAsync();
        work.Tests($"""<PackageReference Include="MSTest.TestFramework" Version="{Repo.Recorded("NewestMSTest")}" />""", "");

        Assert.Contains("MSTest.TestAdapter 4.0.2 finds no test", await ErrorAsync(work, "build"));
    }

    [TestMethod]
    [TestCategory("Full")]
    [DataRow("MSTest", MSTest, "MSTest/3.11.1 Microsoft.Playwright.MSTest/1.65.1", DisplayName = "MSTest 3 with Playwright's")]
    [DataRow("NUnit", NUnit, "Microsoft.Playwright.NUnit/1.65.1", DisplayName = "The adapter of Playwright's NUnit")]
    [DataRow("NUnit", NUnit, "NUnit/4.3.2", DisplayName = "No adapter")]
    [DataRow("Xunit", Xunit, "xunit/2.9.3 xunit.runner.visualstudio/2.8.2 Microsoft.Playwright.Xunit/1.65.1", DisplayName = "xUnit 2")]
    [DataRow("Xunit", Xunit, "xunit.v3/2.0.3 xunit.runner.visualstudio/3.0.0", DisplayName = "xunit.v3 2")]
    public async Task The_commands_of_the_error_make_the_tests_run(string framework, string source, string packages)
    {
        var work = await CreateAsync(source, $"{TestSdk} {packages} SafeTest.{framework}/{Feed.Version}");

        await FollowAsync(work, await ErrorAsync(work, "test"));

        (await work.TestAsync("Tests")).AllPass(1);
    }

    [TestMethod]
    [TestCategory("Full")]
    public async Task NUnit_3_takes_the_command_in_the_docs()
    {
        var packages = $"{TestSdk} NUnit/3.14.0 NUnit3TestAdapter/4.3.2 SafeTest.NUnit/{Feed.Version}";
        var work = await CreateAsync(NUnit, packages);
        (await work.TryAsync("test Tests")).FailsWith("Detected package downgrade: NUnit");

        await FollowDocsAsync(work, "NUnit");

        (await work.TestAsync("Tests")).AllPass(1);
    }

    [TestMethod]
    [TestCategory("Full")]
    public async Task Separate_MSTest_packages_take_the_command_in_the_docs_and_then_that_of_the_error()
    {
        var work = await CreateAsync(MSTest, SeparateMSTest);
        (await work.TryAsync("test Tests")).FailsWith("Detected package downgrade: MSTest.TestFramework");

        await FollowDocsAsync(work, "MSTest.TestFramework");
        await FollowAsync(work, await ErrorAsync(work, "build"));

        (await work.TestAsync("Tests")).AllPass(1);
    }

    [TestMethod]
    [TestCategory("Full")]
    public async Task The_commands_raise_separate_packages_whose_versions_are_central()
    {
        var work = await CreateAsync(MSTest, SeparateMSTest);
        work.Write("Tests/Tests.csproj", Regex.Replace(File.ReadAllText(work["Tests/Tests.csproj"]), " Version=\\S+", ""));
        work.Write("Directory.Packages.props", $"""
            <Project>
              <PropertyGroup>
                <ManagePackageVersionsCentrally>true</ManagePackageVersionsCentrally>
                <CentralPackageTransitivePinningEnabled>true</CentralPackageTransitivePinningEnabled>
              </PropertyGroup>
              <ItemGroup>{Items("PackageVersion", SeparateMSTest)}</ItemGroup>
            </Project>
            """);

        await FollowAsync(work, await ErrorAsync(work, "build"));

        (await work.TestAsync("Tests")).AllPass(1);
    }

    [TestMethod]
    [TestCategory("Full")]
    public async Task An_old_MSTest_Sdk_is_refused_and_the_one_in_the_docs_works()
    {
        var work = await CreateAsync(MSTest, $"SafeTest.MSTest/{Feed.Version}", "MSTest.Sdk/3.6.4");

        (await work.TryAsync("build Tests")).FailsWith("Detected package downgrade: MSTest.TestFramework");

        work.Edit("Tests/Tests.csproj", "MSTest.Sdk/3.6.4", Regex.Match(Docs, "MSTest.Sdk/[0-9.]+").Value);

        Assert.Contains("succeeded: 1", (await work.DotnetAsync("run --project Tests")).Output);
    }

    [TestMethod]
    [TestCategory("Full")]
    public async Task The_MSTest_of_the_first_SDKs_template_works_as_it_is()
    {
        var work = await CreateAsync(MSTest, $"MSTest/4.0.1 SafeTest.MSTest/{Feed.Version}");

        (await work.TestAsync("Tests")).AllPass(1);
    }

    private static string Items(string kind, string packages) =>
        string.Concat(packages.Split(' ').Select(package => package.Split('/')).Select(parts => $"""<{kind} Include="{parts[0]}" Version="{parts[1]}" />"""));

    private static async Task<Workspace> CreateAsync(string source, string packages, string sdk = "Microsoft.NET.Sdk")
    {
        var work = await Workspace.CreateAsync();

        // The old packages come from the machine's own sources.
        work.Edit("nuget.config", "<clear />", "");
        work.Project("Tests", Items("PackageReference", packages), "<PlaywrightPlatform>none</PlaywrightPlatform><NuGetAudit>false</NuGetAudit>", sdk);
        work.Write("Tests/T.cs", source);
        return work;
    }

    private static async Task<string> ErrorAsync(Workspace work, string verb) =>
        Assert.ContainsSingle((await work.TryAsync($"{verb} Tests")).FailsWith("error SAFE220").Lines("error"));

    private static Task<Outcome> FollowDocsAsync(Workspace work, string package) =>
        work.DotnetAsync($"add Tests {Regex.Match(Docs, $"`dotnet add (package {package} --version [0-9.]+)`").Groups[1]}");

    private static async Task FollowAsync(Workspace work, string error)
    {
        foreach (var command in error.Split(" Run: ")[1].Split("; "))
        {
            // A workspace takes no argument with a space in it.
            await work.DotnetAsync(Regex.Replace(command, @"^dotnet (\w+) .*/Tests/Tests\.csproj""? ", "$1 Tests/Tests.csproj "));
        }
    }
}
