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
        var testProject = context.CompilationProvider.Select(static (compilation, _) =>
            compilation.References("SafeTest.Testing") ? compilation.Assembly.Identity : null);
        var tree = context.MetadataReferencesProvider.Collect().Combine(testProject)
            .Select(static (input, cancellation) => input.Right is null ? null : Read(input.Right, input.Left, cancellation))
            .WithTrackingName("Tree");

        context.RegisterSourceOutput(tree.Select(static (root, _) => root is not null), static (output, isTestProject) =>
        {
            if (isTestProject)
            {
                output.AddSource("Overrides.g.cs", TreeEmitter.Root());
            }
        });

        // Each type has its own file, so that marking a member generates only one file again.
        context.RegisterSourceOutput(
            tree.SelectMany(static (root, _) => root?.Types ?? Enumerable.Empty<TypeModel>()).WithTrackingName("Types"),
            static (output, type) => output.AddSource(TreeEmitter.FileName(type), TreeEmitter.Emit(type)));

        context.RegisterSourceOutput(
            tree.SelectMany(static (root, _) => root?.StandIns ?? Enumerable.Empty<StandInModel>()),
            static (output, standIn) => output.AddSource(TreeEmitter.FileName(standIn), TreeEmitter.Emit(standIn)));
    }

    private static TreeModel Read(AssemblyIdentity tests, IEnumerable<MetadataReference> references, CancellationToken cancellation)
    {
        // The name and the key decide whose internal types the view can see.
        var options = new CSharpCompilationOptions(
            OutputKind.DynamicallyLinkedLibrary,
            cryptoPublicKey: tests.PublicKey,
            metadataImportOptions: MetadataImportOptions.All);
        var view = CSharpCompilation.Create(tests.Name, references: references, options: options);
        var marks = MarkedMembers.Read(view, cancellation);
        var standIns = new StandIns(view, new OpenedTypes(marks));
        var speller = new TypeSpeller(view, standIns);
        var types = new TreeDescriber(speller).Describe(marks);
        var describer = new StandInDescriber(speller, standIns);
        return new TreeModel(types, new(standIns.Types.Select(describer.Describe)));
    }
}
