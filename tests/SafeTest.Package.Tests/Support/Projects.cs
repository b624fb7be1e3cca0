namespace SafeTest.Package.Tests.Support;

/// <summary>Writes the smallest projects that a build's behaviour can be seen on.</summary>
internal static class Projects
{
    public const string SafeTest = $"""<PackageReference Include="SafeTest" Version="{Feed.Version}" />""";

    public const string Prices = """
        namespace Shop;

        public class Prices
        {
            public string Label => $"{Tea()} coins";

            [Overridable]
            private int Tea() => 3;

            [Overridable]
            public static void Break()
            {
                throw new InvalidOperationException("broken");
            }
        }
        """;

    // Over 100 MB to copy, for tests that open no page.
    private const string NoDriver = "<PlaywrightPlatform>none</PlaywrightPlatform>";

    public static string Reference(string name) => $"""<ProjectReference Include="../{name}/{name}.csproj" />""";

    public static void Project(this Workspace workspace, string name, string items, string properties = "", string sdk = "Microsoft.NET.Sdk") => workspace.Write($"{name}/{name}.csproj", $"""
        <Project Sdk="{sdk}">
          <PropertyGroup>
            {(properties.Contains("<TargetFramework", StringComparison.Ordinal) ? "" : "<TargetFramework>net10.0</TargetFramework>")}
            <LangVersion>latest</LangVersion>
            <ImplicitUsings>enable</ImplicitUsings>
            <SatelliteResourceLanguages>en</SatelliteResourceLanguages>
            {properties}
          </PropertyGroup>
          <ItemGroup>{items}</ItemGroup>
        </Project>
        """);

    /// <summary>The project Lib, which holds <see cref="Prices"/>.</summary>
    public static void Library(this Workspace workspace, string properties = "")
    {
        workspace.Project("Lib", SafeTest, properties);
        workspace.Write("Lib/Prices.cs", Prices);
    }

    /// <summary>A web app whose root answers with the value of an expression.</summary>
    public static void WebApp(this Workspace workspace, string name, string items, string answer, string properties = "")
    {
        workspace.Project(name, items, properties, "Microsoft.NET.Sdk.Web");
        workspace.Write($"{name}/Program.cs", $"""
            var app = WebApplication.CreateSlimBuilder(args).Build();
            app.Run(context => context.Response.WriteAsync({answer}));
            app.Run();
            """);
    }

    /// <summary>The project Tests, with one test. <c>GetAsync()</c> in it asks for the app's root.</summary>
    public static void Tests(this Workspace workspace, string items, string body, string properties = "")
    {
        workspace.Project("Tests", $"""<PackageReference Include="MSTest" Version="4.0.2" /><PackageReference Include="SafeTest.MSTest" Version="{Feed.Version}" />{items}""", NoDriver + properties);
        workspace.Write("Tests/Tests.cs", $$"""
            using Microsoft.VisualStudio.TestTools.UnitTesting;

            [assembly: Parallelize]

            namespace Tests;

            [TestClass]
            public class ShopTests : SafePageTest
            {
                [TestMethod]
                public async Task Runs()
                {
                    {{body}}
                }

                private Task<string> GetAsync() => new HttpClient().GetStringAsync(AppUrl);
            }
            """);
    }
}
