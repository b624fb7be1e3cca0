using System.Collections.Concurrent;
using System.Reflection;
using SafeTest.Mounts.Mvc;
using Xunit;
using Xunit.Sdk;
using Xunit.v3;

namespace SafeTest;

/// <summary>The fixtures of tests that run for deep links. Each is made when a test first needs it, and lasts as long as the app.</summary>
internal static class DeepLinkFixtures
{
    private static readonly ConcurrentDictionary<(object Owner, Type Fixture), Lazy<Task<object?>>> Made = new();

    /// <summary>Makes all fixtures of a test class, as xUnit does whether it takes them or not.</summary>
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
        var member = testClass.GetCustomAttributes().OfType<ICollectionAttribute>().FirstOrDefault();
        var collection = member is null ? null : member.Type ?? tests.GetTypes().FirstOrDefault(type => type.GetCustomAttribute<CollectionDefinitionAttribute>()?.Name == member.Name);
        return
        [
            .. tests.GetCustomAttributes().OfType<IAssemblyFixtureAttribute>().Where(each => each is not Setup.XunitRunEndAttribute).Select(each => ((object)tests, each.AssemblyFixtureType)),
            .. Named(collection, typeof(ICollectionFixture<>)).Select(fixture => ((object)collection!, fixture)),
            .. Named(collection, typeof(IClassFixture<>)).Concat(Named(testClass, typeof(IClassFixture<>))).Select(fixture => ((object)testClass, fixture)),
        ];
    }

    private static IEnumerable<Type> Named(Type? type, Type marker) =>
        type?.GetInterfaces().Where(each => each.IsGenericType && each.GetGenericTypeDefinition() == marker).Select(each => each.GenericTypeArguments[0]) ?? [];

    private static async Task<object?> MakeAsync(Type type, Dictionary<Type, object?> ready)
    {
        var fixture = type.GetConstructors().Single().Invoke(BindingFlags.DoNotWrapExceptions, null, Arguments(type, ready), null);
        await ((fixture as IAsyncLifetime)?.InitializeAsync() ?? ValueTask.CompletedTask);
        return fixture;
    }

    private static object?[] Arguments(Type type, Dictionary<Type, object?> ready) => [.. type.GetConstructors().Single().GetParameters().Select(parameter => parameter.ParameterType switch
    {
        var wanted when ready.TryGetValue(wanted, out var fixture) => fixture,
        var wanted when wanted == typeof(ITestOutputHelper) || wanted == typeof(IMessageSink) => new DeepLinkOutput(),
        var wanted when wanted == typeof(ITestContextAccessor) => TestContextAccessor.Instance,
        _ when parameter.HasDefaultValue => parameter.DefaultValue,
        _ => throw new InvalidOperationException($"The constructor of {type.Name} takes '{parameter.Name}', and no class, collection or assembly fixture is a {parameter.ParameterType.Name}."),
    })];
}
