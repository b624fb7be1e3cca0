using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;

namespace SafeTest.Browsers.Driver;

/// <summary>
/// Changes some members of one of Playwright's objects.
/// This is a proxy, since a class that implements the interface would not load once Playwright adds a member.
/// </summary>
[StackTraceHidden]
[SuppressMessage("Performance", "CA1852", Justification = "DispatchProxy derives from it.")]
internal class Decorator : DispatchProxy
{
    private object inner = null!;
    private Func<string, object?[], object?> answer = null!;

    /// <param name="inner">The object.</param>
    /// <param name="answer">Takes a method's name and arguments, and gives its result, or null to leave the call to the object.</param>
    public static T Of<T>(T inner, Func<string, object?[], object?> answer)
        where T : class
    {
        var proxy = Create<T, Decorator>();
        var decorator = (Decorator)(object)proxy;
        decorator.inner = inner;
        decorator.answer = answer;
        return proxy;
    }

    protected override object? Invoke(MethodInfo? targetMethod, object?[]? args) =>
        answer(targetMethod!.Name, args ?? []) ?? targetMethod.Invoke(inner, BindingFlags.DoNotWrapExceptions, null, args, null);
}
