using System.Collections.Immutable;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Diagnostics;
using SafeTest.CodeFixes;

namespace SafeTest.Analyzers.Tests.Harness;

/// <summary>The analyzers and fixes, found by their attributes as the compiler and an editor find them.</summary>
internal static class Shipped
{
    public static ImmutableArray<DiagnosticAnalyzer> Analyzers { get; } = Find<DiagnosticAnalyzer, DiagnosticAnalyzerAttribute>(typeof(SafeTestAnalyzer));

    public static ImmutableArray<CodeFixProvider> Fixes { get; } = Find<CodeFixProvider, ExportCodeFixProviderAttribute>(typeof(SafeTestFix));

    private static ImmutableArray<T> Find<T, TAttribute>(Type neighbour) =>
        [.. neighbour.Assembly.GetTypes().Where(type => type.IsDefined(typeof(TAttribute), inherit: false)).Select(Activator.CreateInstance).Cast<T>()];
}
