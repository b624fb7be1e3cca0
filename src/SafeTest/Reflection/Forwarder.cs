using System.Diagnostics.CodeAnalysis;
using System.Reflection;

namespace SafeTest.Reflection;

/// <summary>An object of any interface that hands its calls to a function.</summary>
[SuppressMessage("Performance", "CA1852", Justification = "DispatchProxy derives from it at run time.")]
internal class Forwarder : DispatchProxy
{
    private Func<MethodInfo, object?[], object?> body = null!;

    public static object Create(Type contract, Func<MethodInfo, object?[], object?> body)
    {
        var forwarder = (Forwarder)Create(contract, typeof(Forwarder));
        forwarder.body = body;
        return forwarder;
    }

    protected override object? Invoke(MethodInfo? targetMethod, object?[]? args) => body(targetMethod!, args ?? []);
}
