using System.Collections.Concurrent;
using System.ComponentModel;
using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;

namespace SafeTest.Runtime;

/// <summary>What the guard at the top of a woven member calls. Not for use in source code.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[StackTraceHidden]
[DebuggerNonUserCode]
public static class Guard
{
    /// <summary>The number of running tests. While it is zero, reading it is all that a guard does.</summary>
    [SuppressMessage("Usage", "CA2211", Justification = "A property would cost a call in the unoptimized builds that are woven.")]
    public static int RunningTests;

    private static readonly ConcurrentDictionary<string, int> CallsOutsideTests = new();
    private static readonly ConcurrentDictionary<string, bool> RealRuns = new();

    // The real body stays in its method, which keeps line numbers and hot reload intact. To reach it,
    // the member is called again, and this tells the guard to let that one call through.
    [ThreadStatic]
    private static string? passing;

    /// <summary>Whether the current test has overridden the point, for any type arguments.</summary>
    public static bool Claims(string id)
    {
        if (passing == id)
        {
            passing = null;
            return false;
        }

        if (TestScope.Current is { } test)
        {
            test.PageScope?.NoteCall(test, id);
            if (test.Claims(id))
            {
                return true;
            }

            RealRuns.GetOrAdd(id, true);
            return false;
        }

        CallsOutsideTests.AddOrUpdate(id, 1, static (_, count) => count + 1);
        return false;
    }

    /// <summary>Hands a claimed call to the current test.</summary>
    public static object? Intercept(
        string id, Type[] typeArguments, object? instance, object?[] arguments, Func<object?, object?[], object?> member)
    {
        var key = new PointKey(id, typeArguments);
        var call = new Invocation(key, () => instance, arguments, [StackTraceHidden] (actual) => PassThrough(id, member, instance, actual));
        return TestScope.Current?.FindHandler(key) is { } handler ? handler(call) : call.CallOriginal(arguments);
    }

    /// <summary>Whether a component's event handler is being run by someone other than the component's test.</summary>
    public static bool IsForeignTo(object? component) => TestScope.OwnerOf(component) is { } owner && owner.Acting != TestScope.Current;

    /// <summary>Runs a component's event handler as part of the component's test.</summary>
    public static object? RunAsOwner(object component, object? instance, object?[] arguments, Func<object?, object?[], object?> handler)
    {
        var owner = TestScope.OwnerOf(component)!.Acting;
        var callersContext = SynchronizationContext.Current;
        SynchronizationContext.SetSynchronizationContext(new HandlerContext(owner));
        try
        {
            using var entered = TestScope.Enter(owner);
            return handler(instance, arguments);
        }
        finally
        {
            SynchronizationContext.SetSynchronizationContext(callersContext);
        }
    }

    internal static int CountCallsOutsideTests(string id) => CallsOutsideTests.GetValueOrDefault(id);

    /// <summary>Whether the real member has run, in any test or in none.</summary>
    internal static bool HasRun(string id) => RealRuns.ContainsKey(id) || CallsOutsideTests.ContainsKey(id);

    private static object? PassThrough(string id, Func<object?, object?[], object?> member, object? instance, object?[] arguments)
    {
        passing = id;
        try
        {
            return member(instance, arguments);
        }
        finally
        {
            passing = null;
        }
    }
}
