using System.Diagnostics;
using System.Globalization;
using System.Security;
using System.Text.RegularExpressions;

namespace Benchmarks;

/// <summary>A Blazor app to rebuild. With SafeTest, it imports the package's targets and tools; without, it has nothing of it.</summary>
internal sealed partial class TimedApp(string folder, int members, bool hasSafeTest)
{
    private int edits;

    public string Label => $"{members:N0} members, {(hasSafeTest ? "marked" : "no SafeTest")}";

    public Samples Builds { get; } = [];

    public Samples Weaves { get; } = [];

    public async Task CreateAsync()
    {
        var root = SecurityElement.Escape(Places.Repository);
        var safeTest = $"""
            <PropertyGroup><_SafeTestRoot>{root}artifacts/layout/Release/</_SafeTestRoot></PropertyGroup>
            <Import Project="{root}build/targets/SafeTest.targets" />
            """;
        Write("Directory.Build.targets", $"<Project>{(hasSafeTest ? safeTest : "")}</Project>");
        Write("Shop.csproj", """<Project Sdk="Microsoft.NET.Sdk.Web"><PropertyGroup><TargetFramework>net10.0</TargetFramework><ImplicitUsings>enable</ImplicitUsings></PropertyGroup></Project>""");
        Write("Program.cs", "WebApplication.Create(args).Run();");
        for (var number = 0; number < members / MarkedCode.MembersInClass; number++)
        {
            Write($"Service{number}.cs", MarkedCode.Class(number, hasSafeTest ? "[Overridable]" : ""));
        }

        for (var number = 0; number < 10; number++)
        {
            Write($"Page{number}.razor", $"""
                @using Microsoft.AspNetCore.Components.Web
                @inject Service{number} Service
                <button @onclick="() => Service.Add(string.Empty)">@Service.Total(1, 2)</button>
                """);
        }

        await Command.RunAsync("dotnet", "build", folder);
    }

    /// <summary>Edits one file and builds.</summary>
    public async Task RebuildAsync(bool isWarmUp)
    {
        Write("Edited.cs", MarkedCode.Unmarked(++edits));
        var clock = Stopwatch.StartNew();
        var output = await Command.RunAsync("dotnet", "build", folder, "--no-restore", "-tl:off", "-clp:PerformanceSummary");
        var time = clock.Elapsed.TotalMilliseconds;
        var weave = WeaveTime().Match(output);
        if (weave.Success != hasSafeTest)
        {
            throw new BenchmarkException($"The app with {Label} was {(hasSafeTest ? "not " : "")}woven:\n{output}");
        }

        if (!isWarmUp)
        {
            Builds.Add(time);
            Weaves.Add(weave.Success ? int.Parse(weave.Groups[1].Value, CultureInfo.InvariantCulture) : 0);
        }
    }

    [GeneratedRegex(@"(\d+) ms\s+_SafeTestWeave\s")]
    private static partial Regex WeaveTime();

    private void Write(string name, string text) => File.WriteAllText(Path.Combine(Directory.CreateDirectory(folder).FullName, name), text);
}
