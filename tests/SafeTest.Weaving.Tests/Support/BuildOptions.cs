using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Emit;

namespace SafeTest.Weaving.Tests.Support;

internal sealed record BuildOptions
{
    public static BuildOptions MSTest { get; } = new()
    {
        References = ["SafeTest.MSTest", "SafeTest.Testing", "MSTest.TestFramework", "MSTest.TestFramework.Extensions"],
    };

    public string Name { get; init; } = "App";

    public OutputKind Kind { get; init; } = OutputKind.DynamicallyLinkedLibrary;

    /// <summary>Assemblies beside the tests, by name, that an app does not have by default.</summary>
    public string[] References { get; init; } = [];

    /// <summary>On .NET 11, every test compiles this way unless it says otherwise.</summary>
    public bool IsRuntimeAsync { get; init; } = Environment.Version.Major >= 11;

    public OptimizationLevel Optimization { get; init; }

    public DebugInformationFormat? Symbols { get; init; } = DebugInformationFormat.PortablePdb;

    /// <summary>The path that the symbols record, as with <c>PathMap</c>.</summary>
    public string? SourcePath { get; init; }

    public IEnumerable<SyntaxTree> OtherFiles { get; init; } = [];

    public byte[]? Key { get; init; }

    public bool IsProduction { get; init; }
}
