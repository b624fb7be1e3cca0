using System.Collections.Concurrent;
using System.Reflection;
using Xunit;
using Xunit.Sdk;
using Xunit.v3;

namespace SafeTest;

/// <summary>The fixtures of tests that run for deep links. Each is made when a test first needs it, and lasts as long as the app.</summary>
internal static class DeepLinkFixtures
{
    private static readonly ConcurrentDictionary<(object Owner, Type Fixture), Lazy<Task<object?>>> Made = new();

    /// <summary>Makes all fixtures of a test class, also those that its constructor does not take, as xUnit does.</summary>
    /// <returns>The arguments of its constructor.</returns>
    public static async Task<object?[]> ForAsync(Type testClass)
    {
        var ready = new Dictionary<Type, object?>();
        foreach (var key in Declared(testClass))
        {
            ready[key.Fixture] = await Made.GetOrAdd(key, _ => new(() => MakeAsync(key.Fixture, ready))).Value;
        }

        return Arguments(testClass, ready);
    }

    private static IEnumerable<(object Owner, Type Fixture)> Declared(Type testClass)
    {
        var tests = testClass.Assembly;
        var collection = CollectionOf(testClass);
        var ofAssembly = tests.GetCustomAttributes()
            .OfType<IAssemblyFixtureAttribute>()
            .Where(each => each is not Setup.XunitRunEndAttribute)
            .Select(each => each.AssemblyFixtureType);
        var ofCollection = FixturesOf(collection, typeof(ICollectionFixture<>));
        var ofClass = FixturesOf(collection, typeof(IClassFixture<>)).Concat(FixturesOf(testClass, typeof(IClassFixture<>)));
        return [.. OwnedBy(tests, ofAssembly), .. OwnedBy(collection!, ofCollection), .. OwnedBy(testClass, ofClass)];
    }

    private static IEnumerable<(object Owner, Type Fixture)> OwnedBy(object owner, IEnumerable<Type> fixtures) =>
        fixtures.Select(fixture => (owner, fixture));

    /// <summary>The class that defines the test class's collection, if there is one.</summary>
    private static Type? CollectionOf(Type testClass)
    {
        if (testClass.GetCustomAttributes().OfType<ICollectionAttribute>().FirstOrDefault() is not { } collection)
        {
            return null;
        }

        bool HasName(Type type) => type.GetCustomAttribute<CollectionDefinitionAttribute>()?.Name == collection.Name;
        return collection.Type ?? testClass.Assembly.GetTypes().FirstOrDefault(HasName);
    }

    private static IEnumerable<Type> FixturesOf(Type? type, Type marker) => (type?.GetInterfaces() ?? [])
        .Where(each => each.IsGenericType && each.GetGenericTypeDefinition() == marker)
        .Select(each => each.GenericTypeArguments[0]);

    private static async Task<object?> MakeAsync(Type type, Dictionary<Type, object?> ready)
    {
        var fixture = type.GetConstructors().Single().Invoke(BindingFlags.DoNotWrapExceptions, null, Arguments(type, ready), null);
        if (fixture is IAsyncLifetime lifetime)
        {
            await lifetime.InitializeAsync();
        }

        return fixture;
    }

    private static object?[] Arguments(Type type, Dictionary<Type, object?> ready) =>
        [.. type.GetConstructors().Single().GetParameters().Select(parameter => Argument(type, parameter, ready))];

    private static object? Argument(Type owner, ParameterInfo parameter, Dictionary<Type, object?> ready)
    {
        var wanted = parameter.ParameterType;
        if (ready.TryGetValue(wanted, out var fixture))
        {
            return fixture;
        }

        if (wanted == typeof(ITestOutputHelper) || wanted == typeof(IMessageSink))
        {
            return new DeepLinkOutput();
        }

        if (wanted == typeof(ITestContextAccessor))
        {
            return TestContextAccessor.Instance;
        }

        if (parameter.HasDefaultValue)
        {
            return parameter.DefaultValue;
        }

        throw new InvalidOperationException(
            $"The constructor of {owner.Name} takes '{parameter.Name}', and no class, collection or assembly fixture is a {wanted.Name}.");
    }
}
