using System.Reflection;
using Mono.Cecil;
using Mono.Cecil.Cil;
using MethodAttributes = Mono.Cecil.MethodAttributes;

namespace CrewRoster.StartupProfile;

/// <summary>The precompiler's form of a profile: an assembly whose code is never run, and only names methods.</summary>
internal static class Mibc
{
    public static void Write(string path, Assembly owner, IEnumerable<MethodBase> methods)
    {
        using var module = ModuleDefinition.CreateModule(Path.GetFileName(path), ModuleKind.Dll);
        var group = Define(module, "Group");
        foreach (var method in methods.Select(module.ImportReference).OrderBy(method => method.FullName, StringComparer.Ordinal))
        {
            Name(group, method);
        }

        var groups = Define(module, "AssemblyDictionary");
        groups.Emit(OpCodes.Ldstr, $"{owner.GetName().Name};");
        Name(groups, group.Body.Method);
        module.Write(path);
    }

    private static ILProcessor Define(ModuleDefinition module, string name)
    {
        var method = new MethodDefinition(name, MethodAttributes.Public | MethodAttributes.Static, module.TypeSystem.Void);
        module.GetType("<Module>").Methods.Add(method);
        return method.Body.GetILProcessor();
    }

    private static void Name(ILProcessor list, MethodReference method)
    {
        list.Emit(OpCodes.Ldtoken, method);
        list.Emit(OpCodes.Pop);
    }
}
