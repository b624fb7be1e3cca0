using System.Reflection;
using System.Runtime.CompilerServices;

namespace SafeTest.Reflection;

/// <summary>Recognizes the assemblies of .NET by their signing keys, since an app's name may start with Microsoft or System too.</summary>
internal static class FrameworkAssemblies
{
    private static readonly string[] KeyTokens =
        ["7cec85d7bea7798e", "b03f5f7f11d50a3a", "b77a5c561934e089", "cc7b13ffcd2ddd51", "adb9793829ddae60", "31bf3856ad364e35"];

    private static readonly ConditionalWeakTable<Assembly, StrongBox<bool>> Known = [];

    public static bool Contains(Assembly assembly) =>
        Known.GetValue(assembly, static key => new(Contains(new AssemblyName(key.FullName!)))).Value;

    public static bool Contains(AssemblyName name) => KeyTokens.Contains(Convert.ToHexStringLower(name.GetPublicKeyToken() ?? []));
}
