using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using SafeTest.Analyzers.Facts;

namespace SafeTest.Analyzers.AppCode;

/// <summary>The call graph of one hosted service's private methods. A request or a test may call any member that is not private.</summary>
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

    /// <summary>The members from which a chain of private calls leads to the given member.</summary>
    private IEnumerable<ISymbol?> Origins(ISymbol? member, HashSet<ISymbol> visited)
    {
        if (member is not IMethodSymbol { DeclaredAccessibility: Accessibility.Private, ExplicitInterfaceImplementations: [] })
        {
            return [member];
        }

        if (!visited.Add(member))
        {
            return [];
        }

        return calls.Where(call => call.Callee.IsSame(member)).SelectMany(call => Origins(call.Caller, visited));
    }

    private bool IsCalledByHost(ISymbol? member)
    {
        if (member is not { IsStatic: false } || !member.ContainingType.IsSame(service))
        {
            return false;
        }

        return member.IsInitializerOrConstructor() || (member is IMethodSymbol method && IsLifecycle(method));
    }

    private bool IsLifecycle(IMethodSymbol method) =>
        method.IsIn(Hosting)
        || ImplementsHostingInterface(method)
        || (method.OverriddenMethod is { } overridden && IsLifecycle(overridden));

    private bool ImplementsHostingInterface(IMethodSymbol method) => service.AllInterfaces
        .Where(each => each.IsIn(Hosting))
        .SelectMany(each => each.GetMembers())
        .Any(member => service.FindImplementationForInterfaceMember(member).IsSame(method));
}
