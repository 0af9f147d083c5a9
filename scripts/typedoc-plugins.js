import { Comment, Converter, QueryType, ReferenceType, ReflectionKind } from 'typedoc';

/** Where a public name is documented, rather than where it is exported again. */
function homeOf(project, name) {
  return project.children
    .flatMap((module) => module.children)
    .find((child) => child.name === name && child.kind !== ReflectionKind.Reference);
}

/** Leaves each method on `OptionMethods`' page alone, and makes the `Option` object a list of links. */
export function documentOnce(app) {
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const method of project.getReflectionsByKind(ReflectionKind.Method)) {
      if (method.inheritedFrom) project.removeReflection(method);
    }
    const object = project
      .getReflectionsByKind(ReflectionKind.Variable)
      .find(({ name }) => name === 'Option');
    for (const member of object.type.typeArguments[0].declaration.children) {
      if (member.type.declaration) project.removeReflection(member.type.declaration);
      const home = ReferenceType.createResolvedReference(
        member.name,
        homeOf(project, member.name),
        project,
      );
      member.type = new QueryType(home);
      member.comment = new Comment([{ kind: 'inline-tag', tag: '@link', text: member.name }]);
    }
  });
}

/** Lets a comment link to a name that its file does not, and perhaps may not, import. */
export function linkAnyPublicName(app) {
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const { comment } of Object.values(project.reflections)) {
      const parts = comment
        ? [...comment.summary, ...comment.blockTags.flatMap(({ content }) => content)]
        : [];
      for (const link of parts.filter(({ tag, target }) => tag === '@link' && !target)) {
        const [name, member] = link.text.split('.');
        const home = homeOf(project, name);
        link.target = member ? home?.getChildByName(member) : home;
      }
    }
  });
}

/** Names each page by its first heading rather than its file, and so spares it front matter. */
export function titleFromHeading(app) {
  app.converter.on(Converter.EVENT_CREATE_DOCUMENT, (_, page) => {
    page.name = /^# (.*)/.exec(page.content[0].text)[1];
  });
}

/** Starts each function and method with its sentence and its example, and then gives its signatures. */
export function leadWithHelp(app) {
  app.converter.on(Converter.EVENT_RESOLVE_END, ({ project }) => {
    for (const owner of project.getReflectionsByKind(ReflectionKind.FunctionOrMethod)) {
      const help = owner.comment ?? owner.signatures[0].comment;
      owner.comment = help;
      const text = (comment) => Comment.combineDisplayParts(comment?.summary);
      for (const signature of owner.signatures) {
        if (text(signature.comment) === text(help)) signature.comment = undefined;
      }
    }
  });
}
