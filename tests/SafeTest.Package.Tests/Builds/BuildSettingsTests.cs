using System.Security.Cryptography;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace SafeTest.Package.Tests.Builds;

[TestClass]
public class BuildSettingsTests
{
    [TestMethod]
    [TestCategory("Full")]
    [DataRow("Debug", "portable")]
    [DataRow("Release", "embedded")]
    public async Task A_strict_signed_solution_in_an_awkward_folder_builds_in_parallel_and_its_tests_pass_with_coverage(string configuration, string symbols)
    {
        var work = await Workspace.CreateAsync("Café crème #1");
        using var key = new RSACryptoServiceProvider(2048);
        File.WriteAllBytes(work["key.snk"], key.ExportCspBlob(includePrivateParameters: true));
        work.Write("Directory.Build.props", $"""
            <Project><PropertyGroup>
              <UseArtifactsOutput>true</UseArtifactsOutput>
              <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
              <Nullable>enable</Nullable>
              <DebugType>{symbols}</DebugType>
              <SignAssembly>true</SignAssembly>
              <AssemblyOriginatorKeyFile>../key.snk</AssemblyOriginatorKeyFile>
            </PropertyGroup></Project>
            """);
        work.Library("<TargetFrameworks>netstandard2.0;net10.0</TargetFrameworks>");
        work.Project("Plain", Projects.Reference("Lib"));
        work.WebApp("Store", Projects.SafeTest + Projects.Reference("Plain"), "new Shop.Prices().Label");
        work.Tests(Projects.Reference("Store") + """<PackageReference Include="coverlet.collector" Version="10.1.1" />""", """
            Overrides.Prices.Tea.With(original => original() * 2);
            Assert.AreEqual("6 coins", await GetAsync());
            Overrides.Prices.Break.Spy();
            Assert.Contains("Prices.cs:line 13", Assert.Throws<InvalidOperationException>(Shop.Prices.Break).StackTrace!);
            Assert.IsNotEmpty(typeof(Shop.Prices).Assembly.GetName().GetPublicKeyToken()!);
            """);
        work.Write("All.slnx", """<Solution><Project Path="Lib/Lib.csproj" /><Project Path="Plain/Plain.csproj" /><Project Path="Store/Store.csproj" /><Project Path="Tests/Tests.csproj" /></Solution>""");
        ManageVersionsCentrally(work);

        await work.DotnetAsync($"build -c {configuration} -m:2 -warnaserror");

        // As --collect does. From a .runsettings file, the hits are saved only as the test host exits, which VSTest may cut short.
        (await work.TestAsync($"-c {configuration} --no-build -p:VSTestCollect=XPlat%20Code%20Coverage")).AllPass(1);

        var coverage = XDocument.Load(Directory.GetFiles(work.Folder, "coverage.cobertura.xml", SearchOption.AllDirectories)[0]);
        var methods = coverage.Descendants("class").Single(type => (string)type.Attribute("name") == "Shop.Prices").Descendants("method");
        Assert.AreEqual("Break 1, get_Label 1, Tea 1", string.Join(", ", methods.Select(method => $"{method.Attribute("name").Value} {method.Attribute("line-rate").Value}").Order(StringComparer.OrdinalIgnoreCase)));
        Assert.AreEqual(0, Traces.Guards(work[$"artifacts/bin/Lib/{configuration.ToLowerInvariant()}_netstandard2.0/Lib.dll"]));
    }

    [TestMethod]
    [TestCategory("Full")]
    public async Task A_woven_build_is_the_same_in_any_folder()
    {
        var outputs = new List<string>();
        foreach (var name in new[] { "one", "another" })
        {
            var work = await Workspace.CreateAsync(name);
            work.Library("<PathMap>$(MSBuildProjectDirectory)=/src</PathMap>");

            // A process for each, so that an order which follows hash codes would show.
            using var build = work.Start("build Lib");
            (await build.ExitAsync()).Succeeds();
            Assert.AreEqual(2, Traces.Guards(work["Lib/bin/Debug/net10.0/Lib.dll"]));
            outputs.Add(Convert.ToHexString(SHA256.HashData([.. File.ReadAllBytes(work["Lib/bin/Debug/net10.0/Lib.dll"]), .. File.ReadAllBytes(work["Lib/bin/Debug/net10.0/Lib.pdb"])])));
        }

        Assert.AreEqual(outputs[0], outputs[1]);
    }

    [TestMethod]
    [TestCategory("Full")]
    [DataRow("<TargetFramework>netstandard2.0</TargetFramework>", "SAFE201: SafeTest needs net10.0 or later, and this project targets netstandard2.0.")]
    [DataRow("<SafeTestEnabled>maybe</SafeTestEnabled>", "SAFE207: SafeTestEnabled is 'maybe'.")]
    public async Task A_setting_that_cannot_work_gets_one_clear_message(string property, string message)
    {
        var work = await Workspace.CreateAsync();
        work.Library(property);

        var errors = (await work.TryAsync("build Lib")).FailsWith(message).Lines("error");

        Assert.HasCount(1, errors);
    }

    private static void ManageVersionsCentrally(Workspace work)
    {
        var versions = new SortedSet<string>();
        foreach (var project in Directory.GetFiles(work.Folder, "*.csproj", SearchOption.AllDirectories))
        {
            File.WriteAllText(project, Regex.Replace(File.ReadAllText(project), "<PackageReference (Include=\"[^\"]+\") (Version=\"[^\"]+\")", match =>
            {
                versions.Add($"<PackageVersion {match.Groups[1]} {match.Groups[2]} />");
                return $"<PackageReference {match.Groups[1]}";
            }));
        }

        work.Write("Directory.Packages.props", $"<Project><PropertyGroup><ManagePackageVersionsCentrally>true</ManagePackageVersionsCentrally><NoWarn>NU1507</NoWarn></PropertyGroup><ItemGroup>{string.Concat(versions)}</ItemGroup></Project>");
    }
}
