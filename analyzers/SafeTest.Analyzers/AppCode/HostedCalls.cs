using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using SafeTest.Analyzers.Facts;

namespace SafeTest.Analyzers.AppCode;

/// <summary>Who calls whom inside one hosted service. A request or a test may call whatever is not private.</summary>
internal sealed class HostedCalls(INamedTypeSymbol service)
{
    private const string Hosting = "Microsoft.Extensions.Hosting";

    private readonly ConcurrentBag<(ISymbol? Caller, IMethodSymbol Callee)> calls = [];

    public static bool IsHostedService(INamedTypeSymbol type) => type.AllInterfaces.Any(each => each.Is(Hosting, "IHostedService"));

    /// <param name="caller">The member that makes the calls, or null for a delegate that anyone may run.</param>
    /// <param name="callees">What it calls.</param>
    public void Add(ISymbol? caller, IEnumerable<IMethodSymbol> callees)
    {
        foreach (var callee in callees.Where(callee => callee.DeclaredAccessibility == Accessibility.Private))
        {
            calls.Add((caller, callee.OriginalDefinition));
        }
    }

    public bool IsRunOnlyByHost(ISymbol member)
    {
        var origins = Origins(member, new(SymbolEqualityComparer.Default)).ToList();
        return origins.Count > 0 && origins.All(IsCalledByHost);
    }

    private IEnumerable<ISymbol?> Origins(ISymbol? member, HashSet<ISymbol> visited) => member switch
    {
        not IMethodSymbol { DeclaredAccessibility: Accessibility.Private, ExplicitInterfaceImplementations: [] } => [member],
        _ when visited.Add(member) => calls.Where(call => call.Callee.IsSame(member)).SelectMany(call => Origins(call.Caller, visited)),
        _ => [],
    };

    private bool IsCalledByHost(ISymbol? member) => member is { IsStatic: false } && member.ContainingType.IsSame(service) && member switch
    {
        IFieldSymbol or IPropertySymbol or IMethodSymbol { MethodKind: MethodKind.Constructor } => true,
        IMethodSymbol method => IsLifecycle(method),
        _ => false,
    };

    private bool IsLifecycle(IMethodSymbol method) =>
        method.IsIn(Hosting)
        || service.AllInterfaces.Where(each => each.IsIn(Hosting)).SelectMany(each => each.GetMembers()).Any(step => service.FindImplementationForInterfaceMember(step).IsSame(method))
        || (method.OverriddenMethod is { } overridden && IsLifecycle(overridden));
}
