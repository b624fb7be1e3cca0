using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using SafeTest.Generators.Describe;
using SafeTest.Generators.Emit;
using SafeTest.Generators.Read;

namespace SafeTest.Generators;

/// <summary>
/// Gives a test project its <c>Overrides</c> tree. It reads the referenced assemblies and not the app's source,
/// where it would not see the members of a .razor file.
/// </summary>
[Generator]
public sealed class OverridesGenerator : IIncrementalGenerator
{
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        // Nothing here depends on the tests' source, so typing in a test does not read the app again.
        var project = context.CompilationProvider.Select(static (compilation, _) =>
            (compilation.AssemblyName, IsTestProject: compilation.References("SafeTest.Testing")));
        var tree = context.MetadataReferencesProvider.Collect().Combine(project)
            .Select(static (input, cancellation) => input.Right.IsTestProject ? Read(input.Right.AssemblyName, input.Left, cancellation) : null)
            .WithTrackingName("Tree");

        context.RegisterSourceOutput(tree.Select(static (root, _) => root is not null), static (output, isTestProject) =>
        {
            if (isTestProject)
            {
                output.AddSource("Overrides.g.cs", TreeEmitter.Root());
            }
        });

        // A file for each type, so that marking a member writes only that type's again.
        context.RegisterSourceOutput(
            tree.SelectMany(static (root, _) => root ?? Enumerable.Empty<TypeModel>()).WithTrackingName("Types"),
            static (output, type) => output.AddSource(TreeEmitter.FileName(type), TreeEmitter.Emit(type)));
    }

    private static EquatableList<TypeModel> Read(string? assemblyName, IEnumerable<MetadataReference> references, CancellationToken cancellation)
    {
        var options = new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, metadataImportOptions: MetadataImportOptions.All);
        var view = CSharpCompilation.Create(assemblyName, references: references, options: options);
        return new TreeDescriber(new TypeSpeller(view)).Describe(MarkedMembers.Read(view, cancellation));
    }
}
