using System.Reflection;
using SafeTest.Core.Hooks;

namespace SafeTest.Lifecycle.Setup;

/// <summary>Finds and runs a test assembly's <see cref="SafeTestSetup"/>.</summary>
internal static class SetupClass
{
    public static bool IsSetup(Type type) => !type.IsAbstract && type.IsSubclassOf(typeof(SafeTestSetup));

    public static void Configure(IEnumerable<Type> types, SafeTestOptions options)
    {
        var found = types.Where(IsSetup).OrderBy(type => type.FullName, StringComparer.Ordinal).ToList();
        if (found is [])
        {
            return;
        }

        if (found is not [var setup])
        {
            throw new SafeTestException(
                $"A test project has one SafeTestSetup, and this one has {found.Count}: {string.Join(", ", found)}. "
                + "Keep one, and have its Configure call the rest; make a base class abstract.");
        }

        const BindingFlags AnyInstance = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance;
        if (setup.ContainsGenericParameters || setup.GetConstructor(AnyInstance, []) is not { } constructor)
        {
            throw new SafeTestException(
                $"SafeTest cannot create {setup}. "
                + "Give it a constructor without parameters, and no type parameters; if it is a base class, make it abstract.");
        }

        try
        {
            var instance = (SafeTestSetup)constructor.Invoke(BindingFlags.DoNotWrapExceptions, null, [], null);
            instance.Configure(options);
        }
        catch (Exception exception)
        {
            throw new SafeTestException($"The set-up class {setup.Name} failed: {HookFailure.Summary(exception)}", exception);
        }
    }

    /// <summary>Leaves out any type that cannot be loaded, which should fail only the tests that use it.</summary>
    public static IEnumerable<Type> TypesOf(Assembly tests)
    {
        try
        {
            return tests.GetTypes();
        }
        catch (ReflectionTypeLoadException partly)
        {
            return partly.Types.OfType<Type>();
        }
    }
}
