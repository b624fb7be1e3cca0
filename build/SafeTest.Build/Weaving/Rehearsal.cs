using System.Reflection;
using System.Runtime.CompilerServices;
using Mono.Cecil;

namespace SafeTest.Build.Weaving;

/// <summary>In a new MSBuild process, most of the time of weaving is the JIT's. This has it do that work while the compiler runs.</summary>
internal static class Rehearsal
{
    private const BindingFlags Declared = BindingFlags.Instance | BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    private static int hasStarted;

    public static void Start()
    {
        if (Interlocked.Exchange(ref hasStarted, 1) == 0)
        {
            new Thread(Run) { IsBackground = true, Name = "SafeTest rehearsal" }.Start();
        }
    }

    /// <summary>Reads this assembly and writes it to memory. It touches no file of the build's.</summary>
    private static void Run()
    {
        try
        {
            var own = typeof(Rehearsal).Assembly;
            using var resolver = new DefaultAssemblyResolver();
            using var file = new AssemblyFile(own.Location, resolver);
            file.Module.Write(new MemoryStream(), new WriterParameters { DeterministicMvid = true, SymbolWriterProvider = file.Module.SymbolReader?.GetWriterProvider() });
            var methods = own.GetTypes().Where(type => type.Namespace == typeof(Rehearsal).Namespace).SelectMany(type => type.GetMethods(Declared));
            foreach (var method in methods.Where(each => !each.ContainsGenericParameters && !each.IsAbstract))
            {
                RuntimeHelpers.PrepareMethod(method.MethodHandle);
            }
        }
        catch (Exception)
        {
            // Weaving is then as slow as without this. Unhandled, the exception would end MSBuild.
        }
    }
}
