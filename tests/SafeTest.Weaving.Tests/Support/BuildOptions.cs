using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Emit;

namespace SafeTest.Weaving.Tests.Support;

internal sealed record BuildOptions
{
    public string Name { get; init; } = "App";

    public OptimizationLevel Optimization { get; init; }

    public DebugInformationFormat? Symbols { get; init; } = DebugInformationFormat.PortablePdb;

    /// <summary>The path that the symbols record, as with <c>PathMap</c>.</summary>
    public string? SourcePath { get; init; }

    public IEnumerable<SyntaxTree> OtherFiles { get; init; } = [];

    public byte[]? Key { get; init; }

    public bool IsProduction { get; init; }
}
