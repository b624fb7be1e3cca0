using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using SafeTest.Analyzers.Facts;

namespace SafeTest.Analyzers.AppCode;

/// <summary>Finds overridable members in the parts of a hosted service that only the host runs.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class HostedServiceAnalyzer() : SafeTestAnalyzer(Rules.HostedService)
{
    protected override void Start(CompilationStartAnalysisContext context)
    {
        var uses = new OverridableUses(context.Compilation);
        context.RegisterSymbolStartAction(
            type =>
            {
                if (type.Symbol is INamedTypeSymbol { TypeKind: TypeKind.Class } service && HostedCalls.IsHostedService(service))
                {
                    Watch(type, service, uses);
                }
            },
            SymbolKind.NamedType);
    }

    private static void Watch(SymbolStartAnalysisContext type, INamedTypeSymbol service, OverridableUses uses)
    {
        var calls = new HostedCalls(service);
        var found = new ConcurrentBag<(ISymbol Owner, Diagnostic Problem)>();
        type.RegisterOperationAction(
            use =>
            {
                var owner = RunSite.IsInMemberItself(use.Operation, Callbacks.RunsInBackground) ? use.ContainingSymbol : null;
                calls.Add(owner, use.Operation.Targets());
                if (owner is not null && uses.Find(use) is { } member)
                {
                    var location = use.Operation.Syntax.GetLocation();
                    found.Add((owner, Diagnostic.Create(Rules.HostedService, location, member.ShortName(), service.Name)));
                }
            },
            OverridableUses.Kinds);
        type.RegisterSymbolEndAction(end =>
        {
            foreach (var (_, problem) in found.Where(each => calls.IsRunOnlyByHost(each.Owner)))
            {
                end.ReportDiagnostic(problem);
            }
        });
    }
}
