using System.ComponentModel;
using System.Reflection;

namespace SafeTest.Links;

/// <summary>
/// Describes a test runner, so that a deep link can run a test without it, and shards can split its data rows.
/// An adapter puts this attribute on its <c>SafePageTest</c>.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Class)]
public abstract class TestFrameworkAttribute : Attribute
{
    private const BindingFlags Declared =
        BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    /// <summary>The arguments of each of a test's data rows.</summary>
    protected internal abstract IEnumerable<object?[]> Rows(MethodInfo test);

    /// <summary>
    /// The methods that run once before the first test of a class, in order. An instance method gets a shared instance of its own class.
    /// </summary>
    protected internal abstract IEnumerable<MethodInfo> SharedInitializers(Type testClass);

    /// <summary>The user's methods that run before each test, in order.</summary>
    protected internal abstract IEnumerable<MethodInfo> Initializers(Type testClass);

    /// <summary>The user's methods that run after each test, in order.</summary>
    protected internal abstract IEnumerable<MethodInfo> Cleanups(Type testClass);

    /// <summary>Stands in for the runner's context object, and gives it to the test's instance where there is one.</summary>
    protected internal abstract object? CreateContext(MethodInfo test, object? instance);

    /// <summary>Whether all of a test's data rows are written out in attributes, and so are the same on every machine.</summary>
    protected internal virtual bool HasConstantRows(MethodInfo test) => false;

    /// <summary>The arguments of the class's constructor and of the test, for one of its <see cref="Rows"/> or for an empty one.</summary>
    protected internal virtual Task<(object?[] Constructor, object?[] Test)> ArgumentsAsync(MethodInfo test, object?[] row)
    {
        ArgumentNullException.ThrowIfNull(test);
        var constructor = test.ReflectedType!.GetConstructors().MinBy(each => each.GetParameters().Length)!;
        object?[] contexts = [.. constructor.GetParameters().Select(_ => CreateContext(test, null))];
        return Task.FromResult((contexts, row));
    }

    /// <summary>A class and those that it derives from, starting at the root.</summary>
    protected static IEnumerable<Type> BaseFirst(Type? type) => type is null ? [] : BaseFirst(type.BaseType).Append(type);

    /// <summary>The methods with an attribute that a class itself declares.</summary>
    protected static IEnumerable<MethodInfo> Marked<T>(Type type)
        where T : Attribute => type.GetMethods(Declared).Where(method => method.IsDefined(typeof(T)));
}
