using Mono.Cecil;
using Mono.Cecil.Cil;

namespace SafeTest.Build.Weaving;

/// <summary>
/// A <c>MemoryCache</c> that an app creates is not a service, and has no virtual members. So each use of the class
/// goes through a static wrapper, which lets SafeTest give every test its own entries.
/// </summary>
internal sealed class MemoryCacheUses(ModuleDefinition module, RuntimeReferences runtime, MethodForms forms)
{
    private const string MemoryCache = "Microsoft.Extensions.Caching.Memory.MemoryCache";

    private readonly TypeDefinition holder =
        new("", "<SafeTest>MemoryCache", TypeAttributes.Abstract | TypeAttributes.Sealed, module.TypeSystem.Object);
    private readonly Dictionary<string, MethodDefinition?> wrappers = [];

    /// <returns>Whether the module has changed.</returns>
    public static bool Redirect(ModuleDefinition module, Lazy<RuntimeReferences> runtime, MethodForms forms)
    {
        if (!module.HasTypeReference(MemoryCache))
        {
            return false;
        }

        var uses = new MemoryCacheUses(module, runtime.Value, forms);
        foreach (var method in module.AllMethods().Where(method => method.HasBody))
        {
            foreach (var instruction in method.Body.Instructions)
            {
                uses.Redirect(method, instruction);
            }
        }

        module.Types.Add(uses.holder);
        return true;
    }

    private static bool HasSameShape(MethodReference one, MethodReference other) =>
        one.Name == other.Name
        && one.GenericParameters.Count == other.GenericParameters.Count
        && one.Parameters.Count == other.Parameters.Count
        && one.Parameters.FirstOrDefault()?.ParameterType.FullName == other.Parameters.FirstOrDefault()?.ParameterType.FullName;

    private void Redirect(MethodDefinition caller, Instruction use)
    {
        // A constraint belongs to the call that follows it, and a subclass's call of its base constructor creates nothing.
        if (use.OpCode.Code is not (Code.Newobj or Code.Call or Code.Callvirt)
            || use.Previous?.OpCode.Code == Code.Constrained
            || use.Operand is not MethodReference { DeclaringType.FullName: MemoryCache } called
            || (called.Name == ".ctor" && use.OpCode.Code != Code.Newobj))
        {
            return;
        }

        var member = called.GetElementMethod();
        if (!wrappers.TryGetValue(member.FullName, out var wrapper))
        {
            wrapper = member.Name == ".ctor" ? WriteCreation(member) : WriteCall(member);
            wrappers[member.FullName] = wrapper;
        }

        if (wrapper is not null)
        {
            forms.Check(caller, "uses a MemoryCache");
            IEnumerable<TypeReference> typeArguments = (called as GenericInstanceMethod)?.GenericArguments ?? [];
            use.ChangeTo(OpCodes.Call, wrapper.Instantiate(holder, typeArguments));
        }
    }

    private MethodDefinition WriteCreation(MethodReference constructor)
    {
        var wrapper = Declare(constructor, constructor.DeclaringType);
        var il = wrapper.Body.GetILProcessor();
        il.EmitArguments(wrapper.Parameters);
        il.Emit(OpCodes.Newobj, constructor);
        il.Emit(OpCodes.Call, runtime.WrapMemoryCache);
        il.Emit(OpCodes.Castclass, constructor.DeclaringType);
        il.Emit(OpCodes.Ret);
        return wrapper;
    }

    /// <returns>Null for a member that has nothing to do with entries.</returns>
    private MethodDefinition? WriteCall(MethodReference member)
    {
        if (runtime.MemoryCacheCalls.Methods.FirstOrDefault(each => HasSameShape(each, member)) is not { } routed)
        {
            return null;
        }

        var wrapper = Declare(member, member.ReturnType);
        wrapper.Parameters.Insert(0, new ParameterDefinition(member.DeclaringType));
        var il = wrapper.Body.GetILProcessor();
        void EmitCall(MethodReference target, TypeReference on)
        {
            il.Emit(OpCodes.Ldarg_0);
            il.Emit(OpCodes.Castclass, on);
            il.EmitArguments(wrapper.Parameters.Skip(1));
            il.Emit(OpCodes.Callvirt, target.Instantiate(on, wrapper.GenericParameters));
        }

        var calls = module.ImportReference(runtime.MemoryCacheCalls);
        var plain = il.Create(OpCodes.Nop);
        il.Emit(OpCodes.Ldarg_0);
        il.Emit(OpCodes.Isinst, calls);
        il.Emit(OpCodes.Brfalse, plain);
        EmitCall(module.ImportReference(routed), calls);
        if (routed.ReturnType.MetadataType == MetadataType.Object)
        {
            il.Emit(OpCodes.Castclass, member.ReturnType);
        }

        il.Emit(OpCodes.Ret);
        il.Append(plain);
        EmitCall(member, member.DeclaringType);
        il.Emit(OpCodes.Ret);
        return wrapper;
    }

    private MethodDefinition Declare(MethodReference member, TypeReference returnType)
    {
        var name = $"{member.Name.TrimStart('.')}{wrappers.Count}";
        const MethodAttributes InternalStatic = MethodAttributes.Assembly | MethodAttributes.Static | MethodAttributes.HideBySig;
        var wrapper = new MethodDefinition(name, InternalStatic, returnType);
        holder.Methods.Add(wrapper);
        runtime.Hide(wrapper);

        // A signature names a method's type parameter by its position, so the member's own signature fits.
        var typeParameters = member.GenericParameters.Select(parameter => new GenericParameter($"T{parameter.Position}", wrapper));
        wrapper.GenericParameters.AddAll(typeParameters);
        wrapper.Parameters.AddAll(member.Parameters.Select(parameter => new ParameterDefinition(parameter.ParameterType)));
        return wrapper;
    }
}
