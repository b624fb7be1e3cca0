using Microsoft.CodeAnalysis;

namespace SafeTest.Generators;

internal static class CompilationExtensions
{
    public static bool References(this Compilation compilation, string assemblyName) =>
        compilation.ReferencedAssemblyNames.Any(identity => identity.Name == assemblyName);
}
