using System.ComponentModel;
using System.Diagnostics;

namespace SafeTest.Runtime;

/// <summary>One call of an overridden member, as generated code sees it. Not for use in source code.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Invocation
{
    private readonly Func<object?> instance;
    private readonly Func<object?[], object?> original;

    internal Invocation(PointKey key, Func<object?> instance, object?[] arguments, Func<object?[], object?> original)
    {
        Key = key;
        this.instance = instance;
        Arguments = arguments;
        this.original = original;
    }

    /// <summary>The object that was called, or null for a static member.</summary>
    public object? Instance => instance();

    /// <summary>The arguments. What a <c>ref</c> or <c>out</c> slot holds at the end goes back to the caller.</summary>
    public object?[] Arguments { get; }

    internal PointKey Key { get; }

    /// <summary>Runs the real member on the same instance, and writes <c>ref</c> and <c>out</c> values back to the array.</summary>
    [StackTraceHidden]
    public object? CallOriginal(object?[] arguments) => original(arguments);
}
